//! What `Hints::repair` finds, through a small parser that reports its errors in several ways.
#![cfg(feature = "alloc")]

use fastrand::Rng;
use obst_lcs::{Confidence, Hint, KnownWord, Suggester};

const KEYWORDS: [&str; 9] = ["let", "if", "in", "or", "not", "else", "while", "return", "end"];
const NAMES: [&str; 10] =
    ["x", "n", "node", "total", "index", "color", "left", "file", "it", "ret"];

fn keywords() -> Suggester {
    let stand_in = KnownWord::from("var").stands_for("let");
    Suggester::new(KEYWORDS.map(KnownWord::from).into_iter().chain([stand_in]))
}

/// ```text
/// statement  = "let" name "=" expression ";" | "return" expression ";" | expression ";"
///            | "while" expression block | "if" expression block ["else" block]
/// expression = operand {("+" | "in" | "or") operand}
/// operand    = {"not"} (name | string | "(" expression {"," expression} ")")
/// ```
///
/// A comment starts with `//`. The keyword `end` makes the parser ignore the rest of the text.
struct Parser<'s> {
    text: &'s str,
    at: usize,
}

type Outcome = Result<(), usize>;

fn parse(text: &str) -> Outcome {
    let mut parser = Parser { text, at: 0 };
    while !parser.peek().is_empty() {
        parser.statement()?;
    }
    Ok(())
}

impl<'s> Parser<'s> {
    fn peek(&mut self) -> &'s str {
        let mut rest = self.text[self.at..].trim_start();
        while rest.starts_with("//") {
            rest = rest.split_once('\n').map_or("", |(_, after)| after.trim_start());
        }
        self.at = self.text.len() - rest.len();
        let len = match rest.chars().next() {
            Some('"') => rest[1..].find('"').map_or(1, |len| len + 2),
            Some(first) if !first.is_alphanumeric() => first.len_utf8(),
            _ => rest.find(|c: char| !c.is_alphanumeric()).unwrap_or(rest.len()),
        };
        &rest[..len]
    }

    fn eat(&mut self, token: &str) -> bool {
        let is_next = self.peek() == token;
        self.at += if is_next { token.len() } else { 0 };
        is_next
    }

    fn expect(&mut self, token: &str) -> Outcome {
        if self.eat(token) { Ok(()) } else { Err(self.at) }
    }

    fn statement(&mut self) -> Outcome {
        let is_if = self.eat("if");
        if is_if || self.eat("while") {
            self.expression()?;
            self.block()?;
            return if is_if && self.eat("else") { self.block() } else { Ok(()) };
        }
        if self.eat("let") {
            self.name()?;
            self.expect("=")?;
        } else {
            self.eat("return");
        }
        self.expression()?;
        if self.eat("end") {
            self.at = self.text.len();
            return Ok(());
        }
        self.expect(";")
    }

    fn block(&mut self) -> Outcome {
        self.expect("{")?;
        while !self.eat("}") {
            self.statement()?;
        }
        Ok(())
    }

    fn expression(&mut self) -> Outcome {
        loop {
            while self.eat("not") {}
            if self.eat("(") {
                self.expression()?;
                while self.eat(",") {
                    self.expression()?;
                }
                self.expect(")")?;
            } else {
                self.name()?;
            }
            if !["+", "in", "or"].iter().any(|operator| self.eat(operator)) {
                return Ok(());
            }
        }
    }

    fn name(&mut self) -> Outcome {
        let token = self.peek();
        if KEYWORDS.contains(&token)
            || !token.starts_with(|c: char| c.is_alphanumeric() || c == '"')
        {
            return Err(self.at);
        }
        self.expect(token)
    }
}

fn applied(source: &str, hint: &Hint<'_>) -> String {
    let mut text = source.to_owned();
    text.replace_range(hint.span(), &hint.to_string());
    text
}

fn repaired_with(source: &str, parse: impl FnMut(&str) -> Outcome) -> Option<String> {
    keywords().hints().repair(source, parse).map(|hint| applied(source, &hint))
}

fn repaired(source: &str) -> Option<String> {
    repaired_with(source, parse)
}

#[test]
fn mends_each_kind_of_mistake() {
    for (source, expected) in [
        ("whlie x { }", "while x { }"),
        ("fi x { }", "if x { }"),
        ("x ro y;", "x or y;"),
        ("if x { } esle { }", "if x { } else { }"),
        ("RETURN x;", "return x;"),
        ("rеturn x;", "return x;"),
        ("ｗｈｉｌｅ x { }", "while x { }"),
        ("lettotal = 1;", "let total = 1;"),
        ("let total = 1; totalin y;", "let total = 1; total in y;"),
        ("let y = x if z;", "let y = x in z;"),
        ("var x = 1;", "let x = 1;"),
        ("\"é\"; retrun \"é\";", "\"é\"; return \"é\";"),
    ] {
        assert_eq!(repaired(source).as_deref(), Some(expected), "{source}");
    }
}

#[test]
fn mends_the_first_of_two_errors() {
    assert_eq!(repaired("whlie x { retrun y; }").unwrap(), "while x { retrun y; }");
    assert_eq!(repaired("retrun x; retrun y;").unwrap(), "return x; retrun y;");
    // Correcting `ind` to `end` would make the parser ignore the rest of the text. That would only
    // hide the second error, `(x y)`, so the hint must be `in`.
    assert_eq!(repaired("x ind y; (x y);").unwrap(), "x in y; (x y);");
    assert_eq!(repaired("lte x 1;").unwrap(), "let x 1;");
}

#[test]
fn is_silent_unless_a_keyword_is_misspelt() {
    for source in [
        "",
        "retrun;",
        "(node x);",
        "(x index);",
        "(color x);",
        "let left 1;",
        "while (x { }",
        "(x y); // retrun",
        // Correcting `nod` to `end` would make the parser ignore the rest of the text. That would
        // only hide the error in `(x y)`, so there must be no hint.
        "x nod y; (x y);",
    ] {
        assert_eq!(repaired(source), None, "{source}");
    }
    for offset in 0..20 {
        assert_eq!(repaired_with("whilee x { retrn y; }", |_| Err(offset)), None, "{offset}");
    }
    assert_eq!(repaired_with("whlie x { }", |text| Err(text.len())), None);
}

#[test]
fn comments_and_strings_do_not_use_up_the_parses() {
    let noise = "// retrun whlie esle\n\"retrun whlie esle\";\n".repeat(20);
    let source = format!("{noise}whiel x {{ }}\n{noise}");
    let expected = source.replace("whiel", "while");
    assert_eq!(repaired(&source).as_ref(), Some(&expected));
    assert_eq!(repaired_with(&source, |text| parse(text).map_err(|_| 0)), Some(expected));
}

#[test]
fn finds_a_typo_in_what_only_looks_like_a_comment() {
    let with_division = |text: &str| parse(&text.replace("//", "+ "));
    assert_eq!(repaired_with("x // y ur z; (x y);", with_division).unwrap(), "x // y or z; (x y);");
}

#[test]
fn finds_a_typo_that_a_later_error_masks() {
    // Like many lexers, this closure reports unbalanced brackets before the parser runs.
    let lex_and_parse = |text: &str| match text.matches('(').count() == text.matches(')').count() {
        true => parse(text),
        false => Err(text.rfind('(').unwrap_or(0)),
    };
    let hint = repaired_with("if y {\nretrun x;\n}\n(x + y;\n", lex_and_parse);
    assert_eq!(hint.unwrap(), "if y {\nreturn x;\n}\n(x + y;\n");
    assert_eq!(repaired_with("if y {\nretrun;\nx;\n}\n(x + y;\n", lex_and_parse), None);
}

#[test]
fn honours_among_or_names_and_at_least() {
    let keywords = keywords();
    let hints = keywords.hints();
    let word = |hint: Option<Hint<'_>>| hint.map(|hint| (hint.word().to_owned(), hint.is_name()));
    let key = |word: &str| Some((word.to_owned(), false));
    let name = |word: &str| Some((word.to_owned(), true));

    assert_eq!(word(hints.repair("x ir y;", parse)), key("or"));
    assert_eq!(word(hints.among(|key| key != "or").repair("x ir y;", parse)), key("in"));
    assert_eq!(word(hints.among(|key| key != "let").repair("lettotal = 1;", parse)), None);

    let check_names = |text: &str| parse(text).and(text.find("totla").map_or(Ok(()), Err));
    assert_eq!(word(hints.repair("return totla;", check_names)), None);
    assert_eq!(word(hints.or_names(&NAMES).repair("return totla;", check_names)), name("total"));
    assert_eq!(word(hints.or_names(&NAMES).repair("totalin y;", parse)), name("total"));

    for (source, expected) in [
        ("whlie x { }", Confidence::High),
        ("ket x = 1;", Confidence::Medium),
        ("(x index);", Confidence::Low),
    ] {
        for level in [Confidence::Low, Confidence::Medium, Confidence::High] {
            let confidence = hints.at_least(level).repair(source, parse).map(|h| h.confidence());
            assert_eq!(confidence, (level <= expected).then_some(expected), "{source}");
        }
    }
}

#[test]
fn keeps_the_typed_case_and_reads_keys_with_punctuation() {
    let keywords = Suggester::new(["select", "font-face", "#include", "defined?"]).ignore_case();
    for (typed, meant) in [
        ("SELCET", "SELECT"),
        ("Selcet", "Select"),
        ("font-fcae", "font-face"),
        ("#inculde", "#include"),
        ("defnied?", "defined?"),
    ] {
        let (source, expected) = (format!("a {typed} b"), format!("a {meant} b"));
        let hint =
            keywords.hints().repair(&source, |text| (text == expected).then_some(()).ok_or(2));
        assert_eq!(applied(&source, &hint.expect(typed)), expected);
    }
}

fn random_expression(rng: &mut Rng, depth: u32) -> String {
    let mut inner = || random_expression(&mut rng.fork(), depth.saturating_sub(1));
    let (left, right) = if depth > 0 { (inner(), inner()) } else { Default::default() };
    match rng.u8(..if depth > 0 { 5 } else { 1 }) {
        0 | 1 => rng.choice(NAMES).unwrap().to_owned(),
        2 => format!("not {left}"),
        3 => format!("( {left} , {right} )"),
        _ => format!("{left} {} {right}", rng.choice(["+", "in", "or"]).unwrap()),
    }
}

/// Statements with a space between every two tokens.
fn random_statements(rng: &mut Rng, count: u32) -> String {
    let statements = (0..count).map(|_| {
        let value = random_expression(rng, 2);
        match rng.u8(..4) {
            0 => format!("let {} = {value} ; \n ", rng.choice(NAMES).unwrap()),
            1 => format!("return {value} ; \n "),
            2 => format!("while {value} {{ \n {}}} \n ", random_statements(rng, count / 3)),
            _ => format!("if {value} {{ }} else {{ \n {}}} \n ", random_statements(rng, count / 3)),
        }
    });
    statements.collect()
}

/// A random program, and a copy in which `damage` has changed one token so that it does not parse.
fn random_case(rng: &mut Rng, damage: fn(&str, &mut Rng) -> Option<String>) -> (String, String) {
    let program = random_statements(rng, 8);
    assert_eq!(parse(&program), Ok(()));
    loop {
        let mut tokens: Vec<&str> = program.split(' ').collect();
        let at = rng.usize(..tokens.len());
        let Some(token) = damage(tokens[at], rng) else { continue };
        tokens[at] = &token;
        let damaged = tokens.join(" ");
        if parse(&damaged).is_err() {
            return (program, damaged);
        }
    }
}

#[test]
fn finds_swapped_letters_however_poor_the_offset() {
    let swap = |token: &str, rng: &mut Rng| {
        KEYWORDS.contains(&token).then(|| {
            let mut letters = token.as_bytes().to_vec();
            let at = rng.usize(1..letters.len());
            letters.swap(at - 1, at);
            String::from_utf8(letters).unwrap()
        })
    };
    let reports: [fn(&str, usize) -> usize; 5] = [
        |_, offset| offset,
        |text, offset| text[..offset].rfind('\n').unwrap_or(0),
        |_, offset| offset + 40,
        |_, _| 0,
        |_, _| usize::MAX,
    ];
    let mut rng = Rng::with_seed(1);
    let (mut cases, mut parses) = (0, 0);
    for report in reports.repeat(40) {
        let (program, damaged) = random_case(&mut rng, swap);
        let result = repaired_with(&damaged, |text| {
            parses += 1;
            parse(text).map_err(|offset| report(text, offset))
        });
        assert_eq!(result, Some(program), "{damaged}");
        cases += 1;
    }
    assert!(parses < 5 * cases, "{parses} parses for {cases} cases");
}

#[test]
fn is_nearly_always_silent_on_a_missing_token() {
    let remove = |token: &str, _: &mut Rng| "(){},+=".contains(token).then(String::new);
    let mut rng = Rng::with_seed(2);
    let cases = (0..200).map(|_| random_case(&mut rng, remove).1);
    let hints: Vec<_> = cases.filter_map(|damaged| repaired(&damaged)).collect();
    assert!(hints.len() <= 2, "{hints:#?}");
}

#[test]
fn any_text_and_any_offsets_are_safe_and_bounded() {
    let long_word = "let".repeat(50);
    let pieces =
        "whlie let if iff x lettotal é 字 \u{301} \" ' \"\"\" /* */ // # \\ ( ) { , - ? _ 1";
    let pieces: Vec<&str> = pieces.split(' ').chain([" ", " ", " ", "\n", &long_word]).collect();
    let keywords = Suggester::new(KEYWORDS.into_iter().chain(["#if", "a-b", "x?", "é", "+"]));
    let mut rng = Rng::with_seed(3);
    let (mut most_parses, mut hints) = (0, 0);
    for _ in 0..600 {
        let source: String = (0..rng.u8(..80)).map(|_| *rng.choice(&pieces).unwrap()).collect();
        let stuck_at = rng.usize(..source.len() + 3);
        let stuck_percent = rng.u8(50..=100);
        let mut parses = 0;
        let query = keywords.hints().or_names(&NAMES).at_least(Confidence::Low);
        let hint = query.repair(&source, |text| {
            parses += 1;
            let random = [Ok(()), Err(usize::MAX), Err(rng.usize(..text.len() + 3))];
            if rng.u8(..100) < stuck_percent { Err(stuck_at) } else { rng.choice(random).unwrap() }
        });
        most_parses = most_parses.max(parses);
        if let Some(hint) = hint {
            assert_ne!(applied(&source, &hint), source);
            hints += 1;
        }
    }
    assert!((20..=24).contains(&most_parses) && hints > 100, "{most_parses} parses, {hints} hints");
}
