//! Writes each language's tables of keywords and operators, in the syntax that each competing lexer
//! needs. Also writes a table of the Unicode chars that may occur in an identifier.

use std::path::PathBuf;

/// The variants of `literals::Literal`, in order.
const LITERALS: [&str; 8] = [
    "Line",
    "Block",
    "NestedBlock",
    "Quoted",
    "TripleQuoted",
    "Template",
    "RustString",
    "RustChar",
];
/// The number of token kinds that all languages share, besides comments and strings. They are a
/// name, a number, and a stray byte that starts no other token. Their ids come right after those of
/// `LITERALS`.
const COMMON_KINDS: usize = 3;

/// Returns the marks that open a comment or a string in `language`, such as `/*`. Each is paired
/// with the name of its variant of `Literal`.
fn openers(language: &str) -> Vec<(&'static str, &'static str)> {
    let (quotes, comments) =
        ([("\"", "Quoted"), ("'", "Quoted")], [("//", "Line"), ("/*", "Block")]);
    match language {
        "rust" => {
            vec![("//", "Line"), ("/*", "NestedBlock"), ("\"", "RustString"), ("'", "RustChar")]
        }
        "python" => {
            [&quotes[..], &[("#", "Line"), ("\"\"\"", "TripleQuoted"), ("'''", "TripleQuoted")]]
                .concat()
        }
        "javascript" => [&quotes[..], &comments, &[("`", "Template")]].concat(),
        _ => [quotes, comments].concat(),
    }
}

fn main() -> std::io::Result<()> {
    let read = |path: &str| {
        println!("cargo::rerun-if-changed={path}");
        std::fs::read_to_string(path)
    };
    let mut code = unicode_class();
    for line in read("../../sources/operators.txt")?.lines() {
        let (name, operators) = line.split_once(' ').expect("a language, then its operators");
        code += &language(name, operators, &read(&format!("../../workloads/{name}/keywords.tsv"))?);
    }
    let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    std::fs::write(out.join("languages.rs"), code)
}

fn unicode_class() -> String {
    let mut ranges: Vec<(char, char)> = Vec::new();
    for char in ('\0'..=char::MAX).filter(|&char| unicode_ident::is_xid_continue(char)) {
        match ranges.last_mut() {
            Some((_, last)) if *last as u32 + 1 == char as u32 => *last = char,
            _ => ranges.push((char, char)),
        }
    }
    let keys = join(&ranges, |(first, last)| format!("{first:?}..={last:?},"));
    format!(
        "macro_rules! unicode_class {{ ($($more:tt)*) => {{
        obst::table! {{ struct UnicodeWord: char {{ {keys} $($more)* }} }}
    }} }}"
    )
}

fn join<T>(items: &[T], each: impl Fn(&T) -> String) -> String {
    items.iter().map(each).collect()
}

fn language(name: &str, operators: &str, keywords: &str) -> String {
    let mut kinds = LITERALS.len() + COMMON_KINDS..;
    let operators: Vec<_> = operators.split(' ').zip(&mut kinds).collect();
    let rows = keywords.lines().filter_map(|row| row.split_once('\t'));
    let keywords: Vec<_> = rows.zip(&mut kinds).collect();
    let kind_of = |literal| LITERALS.iter().position(|&known| known == literal).expect("a literal");
    let openers: Vec<_> =
        openers(name).into_iter().map(|(text, literal)| (text, kind_of(literal))).collect();
    let mut prefixes = [&operators[..], &openers].concat();
    prefixes.sort_by_key(|(text, _)| std::cmp::Reverse(text.len()));

    let pairs = join(&keywords, |((key, _), kind)| format!("b{key:?} => {kind},"));
    let weighted = join(&keywords, |((key, count), kind)| format!("{key:?}: {count} => {kind},"));
    let operator_pairs = join(&prefixes, |(text, kind)| format!("{text:?} => {kind},"));
    let operator_arms = join(&prefixes, |(text, kind)| {
        let bytes = join(text.as_bytes(), |byte| format!("{byte},"));
        format!("[{bytes} ..] => ({kind}, {}),", text.len())
    });
    let (dollar, dollar_key) = if name == "javascript" { ("$", "'$'") } else { ("", "") };

    let literal_variants = join(&LITERALS, |&literal| {
        let own: Vec<_> = openers.iter().filter(|opener| opener.1 == kind_of(literal)).collect();
        let callback = format!("|lexer| skip_literal(lexer, Literal::{literal})");
        join(&own, |(text, _)| format!("#[token({text:?}, {callback})]")) + literal + ","
    });
    let fixed = operators.iter().copied().chain(keywords.iter().map(|(row, kind)| (row.0, *kind)));
    let fixed_variants: String =
        fixed.map(|(text, kind)| format!("#[token({text:?}, priority = 10)] K{kind},")).collect();
    let kind_of_mark =
        |mark| operators.iter().find(|(text, _)| *text == mark).expect("a bracket").1;
    let [opening, closing] =
        [["(", "[", "{"], [")", "]", "}"]].map(|marks| marks.map(kind_of_mark));
    let first_keyword = keywords[0].1;
    let word = format!("[A-Za-z0-9_{dollar}]*");
    format!(
        r#"language! {{
            {name},
            more_word_chars {{ {dollar_key} }}
            keywords {{ {pairs} }}
            weighted_keywords {{ {weighted} }}
            operators {{ {operator_pairs} }}
            operator_arms {{ {operator_arms} }}
            grammar {{ opening: {opening:?}, closing: {closing:?}, first_keyword: {first_keyword} }}
            logos_variants {{
                {literal_variants}
                #[regex("[A-Za-z_{dollar}]{word}")] Name,
                #[regex(r"[0-9]{word}(\.[0-9]{word})?")] Number,
                Stray,
                {fixed_variants}
            }}
        }}"#
    )
}
