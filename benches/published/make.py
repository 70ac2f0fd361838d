"""Converts two published lexers to use obst: make.py PROFILE OUT_DIR, with benches in PYTHONPATH.

OUT_DIR becomes a cargo package that holds main.rs and a copy of each lexer for each row of the
results. The lexers come from cargo's registry. This script finds the code to edit by function name.
"""

import re
import shutil
import sys
from pathlib import Path

from workloads.make import crate

HERE = Path(__file__).resolve().parent
OBST = f'obst = {{ path = "{HERE.parents[1].as_posix()}" }}'
SQLPARSER = "0.64.0"
SQLITE3_PARSER = "0.17.0"


def replace(source: str, pattern: str, replacement: str) -> str:
    edited, count = re.subn(pattern, replacement, source)
    if count == 0:
        sys.exit(f"nothing matches `{pattern}`: this script needs an update for that version")
    return edited


def braces(source: str, heading: str) -> tuple[int, int]:
    """The offsets of the first `{` after `heading`, and of its `}`."""
    start = end = source.index("{", source.index(heading))
    while source.count("{", start, end + 1) > source.count("}", start, end + 1):
        end = source.index("}", end + 1)
    return start, end


def replace_body(source: str, heading: str, body: str) -> str:
    start, end = braces(source, heading)
    return source[: start + 1] + body + source[end:]


def keyword_table(entries: list[tuple[str, str]], value_type: str, profile: Path) -> str:
    rows = "".join(f'"{key}" => {value_type}::{variant},\n' for key, variant in entries)
    options = f'#[obst(ignore_case, profile = "{profile.as_posix()}")]'
    return f"obst::table! {{ {options} struct Keywords: str => {value_type} {{ {rows} }} }}"


def without_profile(source: str) -> str:
    return replace(source, r', profile = "[^"]*"', "")


def sqlparser_with_lookup(source: str, package: Path, profile: Path) -> str:
    listed = (package / "src/keywords.rs").read_text().split("\ndefine_keywords!(")[1].split(");")[0]
    entries = [(text or name, name) for name, text in re.findall(r'(\w+)(?: = "(.*)")?', listed)]
    body = "Keywords::lookup(word).copied().filter(|_| quote_style.is_none()).unwrap_or(Keyword::NoKeyword)"
    return replace_body(source, "fn keyword_lookup(", body) + keyword_table(entries, "Keyword", profile)


def sqlparser_with_slices(source: str, length: str) -> str:
    """Makes the tokenizer copy the ASCII start of a word as one slice, not char by char.

    `length` is a Rust expression for the length of that start in `rest`. Every dialect of sqlparser
    allows those chars in a word. The tokenizer still asks the dialect about any other char.
    """
    source = replace(source, r"peekable: ([\w.]+)\.chars\(\)", r"text: &\1, offset: 0, \g<0>")
    source = replace(source, r"struct State<'a> \{", r"\g<0> text: &'a str, offset: usize,")
    source = replace(source, r"pub fn next\(&mut self\)", "fn next_of_peekable(&mut self)")
    body = f"""
        let (rest, mut word) = (&chars.text[chars.offset..], first_chars.into());
        let (ascii, after) = rest.split_at({length});
        word.push_str(ascii);
        chars.col += ascii.len() as u64;
        chars.offset += ascii.len();
        chars.peekable = after.chars().peekable();
        while chars.peek().is_some_and(|&next| self.dialect.is_identifier_part(next)) {{
            word.extend(chars.next());
        }}
        word"""
    return replace_body(source, "fn tokenize_word(", body) + """
        obst::table! { struct AsciiWord: char { 'a'..='z', 'A'..='Z', '0'..='9', '_' } }
        impl State<'_> {
            #[inline(always)]
            fn next(&mut self) -> Option<char> {
                self.next_of_peekable().inspect(|next| self.offset += next.len_utf8())
            }
        }"""


def sqlparser(profile: Path, out: Path) -> None:
    """Writes the versions of sqlparser's tokenizer. They share the rest of the crate, which is slow to build."""
    package = crate("sqlparser", SQLPARSER)
    original = (package / "src/tokenizer.rs").read_text()
    # The copy cannot call this private function. Only `Display` uses it, so a simpler call will do.
    original = replace(original, r"crate::ast::fmt_ident.*", "f.write_str(&self.value)")
    lookup = sqlparser_with_lookup(original, package, profile)
    by_loop = "rest.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'_').count()"
    span = sqlparser_with_slices(lookup, "<AsciiWord as obst::Class>::span(rest)")
    dialects = (package / "src/dialect/mod.rs").read_text()
    heading = "macro_rules! dialect_of"
    private_macro = dialects[dialects.index(heading) : braces(dialects, heading)[1] + 1]
    for name, source in {
        "original": original,
        "copy": original,
        "lookup": lookup,
        "loop": sqlparser_with_slices(lookup, by_loop),
        "span": span,
        "unweighted": without_profile(span),
    }.items():
        folder = out / f"sqlparser_{name}"
        (folder / "src").mkdir(parents=True)
        (folder / "src/tokenizer.rs").write_text(source)
        (folder / "src/lib.rs").write_text(f"""#![allow(warnings)]
            extern crate alloc;
            pub use sqlparser::{{ast, dialect, keywords}};
            {private_macro}
            pub mod tokenizer;""")
        (folder / "Cargo.toml").write_text(f"""
            package = {{ name = "{folder.name}", edition = "2021" }}
            features = {{ default = ["std"], std = [] }}
            dependencies = {{ {OBST}, sqlparser = "={SQLPARSER}" }}""")


def sqlite3_parser(profile: Path, out: Path) -> None:
    package = crate("sqlite3-parser", SQLITE3_PARSER)
    original = (package / "src/lexer/sql/mod.rs").read_text()
    generator = (package / "third_party/mkkeywordhash.c").read_text()
    # The crate's default features leave out the keywords of the group ORDERSET.
    entries = re.findall(r'\{ "(\w+)", *"(TK_\w+)",(?! *ORDERSET)', generator)
    lookup = replace(original, r"keyword_token\((\w+)\)", r"Keywords::lookup_bytes(\1).copied()")
    lookup += keyword_table(entries, "TokenType", profile)
    body = """
        let word = &data[..<Word as obst::Class>::span_bytes(data)];
        (Some((word, *Keywords::lookup_bytes(word).unwrap_or(&TK_ID))), word.len())"""
    span = replace_body(lookup, "fn identifierish", body)
    span += "obst::table! { struct Word: u8 { b'a'..=b'z', b'A'..=b'Z', b'0'..=b'9', b'_', b'$', 0x80..=0xff } }"
    for name, source in {
        "original": original,
        "copy": original,
        "lookup": lookup,
        "span": span,
        "unweighted": without_profile(span),
    }.items():
        folder = out / f"sqlite3_{name}"
        shutil.copytree(package, folder)
        (folder / "src/lexer/sql/mod.rs").write_text(source)
        root = folder / "src/lib.rs"
        root.write_text(replace(root.read_text(), r"#!\[warn.*", "#![allow(warnings)]"))
        manifest = replace((folder / "Cargo.toml").read_text(), r'"sqlite3[-_]parser"', f'"{folder.name}"')
        manifest = manifest.split("\n[profile")[0]
        (folder / "Cargo.toml").write_text(f"{manifest}\n[dependencies]\n{OBST}\n")


def main(profile: Path, out: Path) -> None:
    lexers = out / "lexers"
    shutil.rmtree(lexers, ignore_errors=True)
    sqlparser(profile, lexers)
    sqlite3_parser(profile, lexers)
    copies = "\n".join(f'{copy.name}.path = "lexers/{copy.name}"' for copy in sorted(lexers.iterdir()))
    (out / "Cargo.toml").write_text(f"""
        workspace = {{}}
        package = {{ name = "bench-published", edition = "2024" }}
        bin = [{{ name = "bench-published", path = "{HERE.as_posix()}/main.rs" }}]
        [dependencies]
        harness.path = "{HERE.parent.as_posix()}/harness"
        {copies}""")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]))
