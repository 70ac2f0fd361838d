//! A grammar that generates random functions, all of which compile. In a rule, `«name»` expands to
//! one of the alternatives listed under that name.
//!
//! Every function has the variables `w: &str`, `n: u8` and `c: char`, and every `«value»` is a
//! `u32`. The functions and types that the rules use are defined in `sources/differential.rs`.

use fastrand::Rng;

/// The placeholder for `#[optimize]`. It is the second of the three lines of each random function.
pub const ATTRIBUTE: &str = "@attribute";
pub const WEIGHTS: [&str; 3] = ["#[weight(0)]", "#[weight(3)]", "#[weight(500)]"];

const FUNCTIONS: &[&str] = &[
    "\n@attribute\nfn NAME(w: &str, n: u8, c: char) -> u32 { «statement» «statement» «string match» }",
    "\n@attribute\nfn NAME<'a>(w: &'a str, mut n: u8, c: char) -> u32 where u8: Copy { #![allow(unused_parens)] «statement» let v = «string match»; v ^ «operand» }",
    "fn NAME(w: &str, n: u8, c: char) -> u32 { struct S; impl S {\n@attribute\nfn m<T: Into<u8>, const N: usize>(&self, w: &str, n: T, c: char) -> u32 { let n: u8 = n.into(); «statement» «string match» } } S.m::<u8, 1>(w, n, c) }",
    "fn NAME(w: &str, n: u8, c: char) -> u32 {\n@attribute\nasync fn a(w: &str, n: u8, c: char) -> u32 { let w = async { w }.await; «statement» «string match» } finish(a(w, n, c)) }",
    "macro_rules! NAME { ($sum:expr, $key:pat, $t:ty, $b:block) => {\n@attribute\nfn NAME(w: &str, n: u8, c: char) -> $t { «statement» note($sum * 2); note(match w { $key => $b, _ => $sum }); «string match» } } } NAME!(1 + 2, \"if\" | \"end\", u32, { 7 });",
    "fn NAME(w: &str, n: u8, c: char) -> u32 {\n@attribute\nconst fn k(b: &[u8], r: &u8, c: char) -> u32 { match b { b\"if\" => 1, b\"do\" | [] => 2, _ => «const value» } } k(w.as_bytes(), &n, c) }",
];

/// The first alternative of each rule is not recursive, so choosing it ends the expansion.
const RULES: &[(&str, &[&str])] = &[
    ("value", &["«leaf»", "«leaf»", "«match»", "«match»", "«block»", "«operand» ^ «operand»"]),
    ("operand", &["«leaf»", "(«value»)", "note(«value»)"]),
    ("leaf", &["1u32", "20u32", "note(3u32)", "u32::from(n)", "(w.len() as u32)", "Noisy(5u32).0"]),
    (
        "test",
        &[
            "note(n > 4)",
            "n & 1 == 0",
            "note(w.len() < 3)",
            "«operand» > 2",
            "matches!(w, \"if\" | \"for\")",
            "!std::matches!(note(w), \"do\" if note(n > 1),)",
            "matches!(n, 1 | 3..=9) || c == '+'",
        ],
    ),
    (
        "block",
        &[
            "{ «statement» «leaf» }",
            "if «test» { «value» } else if «test» { 2 } else { «value» }",
            "'block: { if «test» { break 'block «operand»; } «operand» }",
            "loop { break «operand» }",
            "unsafe { «value» }",
            "{ let f = |w: &str| «string match»; f(w) }",
            "{ let f = move |c: char, n| -> u32 { «operand» ^ u32::from(n) }; let n: u8 = n; f(c, n) }",
            "{ let f = |c| match c { #[weight(3)] '+' => 1, c if c.is_ascii_digit() => 2, _ => 0u32 }; f(c) }",
            "{ let f = |r| match r { #[weight(3)] &'+' => 1, c if c.is_ascii_digit() => 2, _ => 0u32 }; f(&c) }",
            "{ let f = |w| match w { \"if\" => 1, o if o.len() > 2 => 2, _ => 0u32 }; f(w) }",
            "{ let mut m = n; let r = &mut m; match r { #[weight(3)] 0 | 1 => *r = 9, 100.. => *r -= 1, _ => {} } u32::from(*r) }",
            "{ let p = Packed(1, u32::from(n)); match p.1 { #[weight(3)] 0 | 5 => 1u32, _ => 2 } }",
            "{ let mut sum = 0u32; for i in &[1, 2, 3] { sum += match i { #[weight(3)] 1 => 4, 2 => continue, _ => 5 }; } sum }",
            "const { match 1 { 1 => 3u32, _ => 4 } }",
        ],
    ),
    (
        "statement",
        &[
            "note(n);",
            "let unused = «value»;",
            "let _kept: «type» = { note(«value»); Default::default() };",
            "let r: &'static str = match w { \"if\" => \"x\", \"end\" => \"yy\", _ => \"\" }; note(r);",
            "let p: *const u32 = &«operand»; let _ = &raw const p;",
            "let mut v = «value»; note(v);",
            "let Some(v) = «operand».checked_sub(2) else { note(0); return «operand»; }; note(v);",
            "if «test» { return «operand»; }",
            "for i in 0..«operand» % 3 { note(i ^ «operand»); }",
            "match w { \"if\" => { note(1); } \"do\" if «test» => {} _ => () }",
            "#[allow(unused_variables)] let quiet = «value»;",
            "#[cfg(any())] let _ = match w { \"if\" => missing(), _ => 0 };",
            "let _guard = Noisy(«value»);",
            "let r#match = Holder { text: w, number: «value» }; note(r#match.number);",
            "let _ = [0u8; match 2 { 1 => 1, _ => 3 }];",
            "{ «item» note(«value»); }",
            "{ «item» «item» «statement» }",
            "«operand» == 1;",
            "«rare»",
        ],
    ),
    // These statements have patterns that stay case-sensitive even under `ignore_case`.
    (
        "rare",
        &[
            "if let \"if\" | \"do\" = w { note(1); }",
            "note(match Some(w) { Some(\"if\") => 1, _ => 2 });",
            "note(match (w, n) { (END, _) => 1, (_, 3) => 2, _ => 3 });",
            "note(format!(\"{}\", match w { \"if\" => 1, _ => 2 }));",
            "note(vec![matches!(w, \"do\")]);",
            "note(match w.as_bytes() { [b'i', ..] => 1, _ => 2 });",
            "note(match w.chars().next() { Some('a'..='e') => 1, _ => 2 });",
            "note(match w { \"if\" => 0, END => 1, Words::<u8, u8>::FOR => 2, word!() => 3, _ => 4 });",
            "note(match w { \"if\" | lower => 0, _ => 4 });",
            "note(match w { \"if\" => 0, OLD => 1, _ => 4 });",
            "{ fn inner(w: &str) -> u8 { match w { \"if\" => 1, _ => 2 } } note(inner(w)); }",
        ],
    ),
    (
        "type",
        &[
            "u8",
            "&'static str",
            "Option<fn(&u8) -> &u8>",
            "Option<*const [u8; 2]>",
            "Vec<Vec<«type»>>",
            "Option<&'static mut dyn for<'x> Fn(&'x u8) -> u8>",
            "(«type», [u8; 1 << 2])",
            "Option<unsafe extern \"C\" fn()>",
            "<u8 as std::ops::Add>::Output",
        ],
    ),
    (
        "item",
        &[
            "const _: u8 = match 1 { 1 => 2, _ => 3 };",
            "use std::fmt::Write as _;",
            "const _: () = { static S: &str = \"s\"; };",
            "const _: fn(u8) -> u8 = |n| match n { 0 => 1, _ => 2 };",
            "unsafe extern \"C\" {}",
            "impl<const N: usize> Words<[u8; N], fn() -> u8> {}",
            "macro_rules! local { () => { match 1 { 1 => 2, _ => 3 } } }",
        ],
    ),
    (
        "const value",
        &[
            "3",
            "match r { #[weight(3)] 0 | 1 => 4, 5..=9 => «const value», _ => 5 }",
            "match *r { #[weight(3)] 0..=b' ' => «const value», other => other as u32 }",
            "match &c { #[weight(3)] '0'..='9' => 6, &'+' => «const value», _ => 7 }",
        ],
    ),
];

/// The expressions of one type that a `match` can test, and the patterns that its arms can use.
struct Subject {
    scrutinees: &'static [&'static str],
    /// No two patterns are equal, but ranges may overlap.
    patterns: &'static [&'static str],
    is_text: bool,
}

const SUBJECTS: &[Subject] = &[
    Subject {
        scrutinees: &[
            "w",
            "w",
            "note(w)",
            "Noisy(w).0",
            "w.to_owned().as_str()",
            "&*String::from(w)",
            "{ w }",
            "if «test» { w } else { \"do\" }",
            "(Holder { text: w, number: «value» }).text",
            "match w { \"elif\" => \"if\", other => other }",
            "<&str>::from(w) as &str",
            "&w[..]",
        ],
        patterns: &[
            "\"if\"",
            "\"\"",
            "r\"do\"",
            "\"\\x65lse\"",
            "(\"for\")",
            "\"é\"",
            "stringify!(end)",
            "concat!(\"el\", 'i', \"f\")",
            "concat!(1_0.0f32, -2)",
            "\"a key of more than sixteen bytes\"",
        ],
        is_text: true,
    },
    Subject {
        scrutinees: &["&w"],
        patterns: &["&\"if\"", "&\"do\"", "&(\"for\" | \"\")"],
        is_text: true,
    },
    Subject {
        scrutinees: &["w.as_bytes()", "Noisy(w.as_bytes()).0"],
        patterns: &["b\"if\"", "b\"\"", "br\"do\"", "b\"else\"", "b\"\\xC3\\xA9\""],
        is_text: true,
    },
    Subject {
        scrutinees: &["n", "&n", "&&n", "note(n)", "n as u8", "«operand» as u8", "Noisy(n).0"],
        patterns: &[
            "0",
            "1u8",
            "b'a'",
            "0x05",
            "3..=9",
            "5..20",
            "0..=b' '",
            "100..",
            "..4",
            "200..=u8::MAX",
        ],
        is_text: false,
    },
    Subject {
        scrutinees: &["i64::from(n) - 5", "-(n as i16)", "&(n as isize)"],
        patterns: &["-5", "-1", "0", "-100..=-4", "-3..3", "92", "250..=1000"],
        is_text: false,
    },
    Subject {
        scrutinees: &["c", "&c", "note(c)"],
        patterns: &["'+'", "'é'", "'0'..='9'", "'5'", "'\\0'..'0'", "'\\u{80}'.."],
        is_text: false,
    },
];

pub struct Functions {
    rng: Rng,
}

impl Functions {
    pub fn new(seed: u64) -> Self {
        Self { rng: Rng::with_seed(seed) }
    }

    /// Returns three lines that define the function `f{index}`.
    pub fn function(&mut self, index: usize) -> String {
        let template = self.pick(FUNCTIONS).replace("NAME", &format!("f{index}"));
        self.fill(&template, 5) + "\n"
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        self.rng.choice(choices).unwrap()
    }

    fn fill(&mut self, rule: &str, depth: u32) -> String {
        let Some((before, rest)) = rule.split_once('«') else { return rule.to_owned() };
        let (name, after) = rest.split_once('»').unwrap();
        let chosen = match name {
            "string match" => self.one_match(&SUBJECTS[0]),
            "match" => {
                let subject = self.rng.choice(SUBJECTS).unwrap();
                self.one_match(subject)
            }
            _ => {
                let (_, rules) = RULES.iter().find(|(known, _)| *known == name).unwrap();
                if depth == 0 { rules[0] } else { self.pick(rules) }.to_owned()
            }
        };
        format!(
            "{before}{}{}",
            self.fill(&chosen, depth.saturating_sub(1)),
            self.fill(after, depth)
        )
    }

    fn one_match(&mut self, subject: &Subject) -> String {
        let (mut unused, mut arms) = (subject.patterns.to_vec(), String::new());
        for at in 0..self.rng.usize(1..5) {
            self.rng.shuffle(&mut unused);
            let count = self.rng.usize(1..4).min(unused.len());
            if count == 0 {
                break;
            }
            let keys = unused[..count].join(" | ");
            let guard = self.pick(&["", "", " if «test»"]);
            // An arm without a guard makes its patterns unreachable in later arms, so those arms
            // must not repeat them.
            if guard.is_empty() {
                unused.drain(..count);
            }
            let has_key = !keys.contains("..") || subject.is_text;
            let weight =
                if has_key && (at == 0 || self.rng.bool()) { self.pick(&WEIGHTS) } else { "" };
            let attribute = self.pick(&["", "", "", "", "#[cfg(all())]", "#[allow(unused)]"]);
            let (pattern, body) = match self.rng.u8(..8) {
                0 => (format!("k @ ({keys})"), "seen(k) ^ «operand»,"),
                1 => (format!("mut k @ ({keys})"), "«value»,"),
                2 => (format!("| {keys}"), "«block»"),
                3 => (keys, "«match»"),
                _ => (keys, "«value»,"),
            };
            arms += &format!("{weight}{attribute} {pattern}{guard} => {body} ");
        }
        let rest = self.pick(&[
            "_ => «value»",
            "#[cfg(any())] _ => missing(), _ => «value»,",
            "other => seen(other)",
            "other => «value»,",
            "other if seen(other) > 2 => 8, _ => 9",
            "_ => 10, _ => 11",
        ]);
        format!("match {} {{ {arms}{rest} }}", self.pick(subject.scrutinees))
    }
}
