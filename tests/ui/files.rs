enum Token {
    If,
    Else,
}

obst::table! {
    #[obst(keys = "data/missing.tsv")]
    struct Missing: str;
    #[obst(keys = concat!(env!("OBST_UNSET"), "/keys.tsv"))]
    struct Unset: str;
    #[obst(keys = "data/repeats.tsv")]
    struct Repeats: str;
    #[obst(keys = "data/one.tsv")]
    struct Both: str { "if" }
    #[obst(keys = "data/weights.tsv")]
    struct Weights: str;
    #[obst(keys = "data/numbers.tsv")]
    struct Numbers: u8;
    #[obst(keys = "data/values.tsv")]
    struct Untyped: str;
    #[obst(keys = "data/values.tsv")]
    struct Bytes: str => u8;
    #[obst(keys = "data/words.tsv")]
    struct Floats: str => f32;
    #[obst(keys = "data/words.tsv")]
    struct Flags: str => bool;
    #[obst(keys = "data/words.tsv")]
    struct Names: str => Token;
    #[obst(keys = "data/variants.tsv")]
    struct Variants: str => Token;
}

fn main() {
    let _: Option<&u8> = Bytes::lookup("a");
    let _ = Missing::contains("a");
}
