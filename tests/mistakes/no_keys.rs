//! Where `#[optimize]` finds no keys, or `table!` no key, the error says why.

const IF: &str = "if";

macro_rules! if_word {
    () => {
        "if"
    };
}

#[obst::optimize]
fn constants(word: &str) -> bool {
    matches!(word, IF)
}

#[obst::optimize]
fn macros(word: &str) -> bool {
    matches!(word, if_word!())
}

#[obst::optimize]
fn open_range(byte: u8) -> bool {
    matches!(byte, 128..)
}

#[obst::optimize]
fn within_a_macro(word: &str) {
    assert!(matches!(word, "if"));
}

obst::table! {
    struct Wildcard: str => u8 { "if" => 1, _ => 0 }
    struct Variable: char => u8 { 'a' => 1, other => 0 }
    struct Alias: str => u8 { "if" | _ => 1 }
    struct Weighted: str { "if": 3, _: 9 }
    struct Constant: str => u8 { IF => 1 }
}

fn main() {}
