use obst::Table;

#[derive(Table)]
enum CatchAlls {
    #[obst(other)]
    TwoFields(String, u8),
    #[obst(other, key = "a")]
    Keyed(String),
    #[obst(other, weight = 9)]
    Second(String),
    #[obst(default)]
    Strums(String),
}

#[derive(Table)]
#[obst(from_str, error = String, noun = "word", other)]
enum Borrowed<'a> {
    #[obst(other)]
    Other(&'a str),
}

#[derive(Table)]
#[obst(serde, key_type = [u8])]
enum Numbers {
    #[obst(other)]
    Other(u8),
}

#[derive(Table)]
#[obst(error = String, serde = 1)]
enum NoParsing {
    #[obst(hidden_alias = "B")]
    A,
    B,
    #[obst(skip, hidden_alias = "c")]
    C,
}

#[derive(Table)]
#[obst(from_str, error = Result<u8, u8>)]
enum Comma {
    A,
}

#[derive(Table)]
#[obst(key_type = u8)]
enum Discriminants {
    Negative = -1,
    Shifted = 1 << 3,
    Counted,
    Last = 255,
    Beyond,
}

#[derive(Table)]
#[obst(key_type = u8)]
enum Mixed {
    #[obst(key = 2)]
    Written = 0,
    Forgotten,
    Twice = 2,
}

fn main() {}
