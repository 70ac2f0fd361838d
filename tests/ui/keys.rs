const ELSE: &str = "else";

obst::table! {
    struct Repeats: str { "if", "else" | "if" }
    #[obst(ignore_case)]
    struct Cases: str { "If", "if" }
    struct Computed: str {
        ELSE,
        "a".trim(),
        env!("HOME"),
        concat!("a", b"b"),
    }
    struct Types: str { 'a', b"a", 1, "a"..="z" }
    struct Bytes: [u8] { 'a' }
    struct Numbers: u8 { 256, -1, 1u16, 1.5, 1 + 1, usize::MAX }
    struct Ranges: char { 'a'..='z', 'q', '9'..='0', '~'.., ..'!', "a" }
    struct Weights: str { "a": -1, "b": "many", "c": 1e30, "d": ELSE }
    struct StandIns: str {
        #[obst(suggest_for = "b")] "a",
        #[obst(suggest_for = c)] "b",
    }
    struct NoWords: u8 { #[obst(suggest_for = "b")] 1 }
}

fn main() {
    let _: Option<&str> = Repeats::lookup(ELSE);
    let _: Option<usize> = Numbers::position(1u8);
}
