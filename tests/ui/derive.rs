use obst::Table;

#[derive(Table)]
struct NoEnum;

#[derive(Table)]
#[obst(rename_all = "lower_case", keys = "keys.tsv", noun = "word")]
#[obst(names(as_st = a, lookup = position, LEN = N, LEN = M, KEYS = N))]
enum Options {
    A,
}

#[derive(Table)]
#[obst(rename_all = "lowercase", names = other)]
enum Variants {
    If,
    IF,
    Name(String),
    #[obst(skp)]
    Number(u8),
    #[obst(skip, key = "a")]
    Skipped,
    #[obst(key = "b", key = "c", weight = 1, weight = 2)]
    Twice,
    #[obst(key, alias = 'x', ignore_case)]
    Malformed,
    #[obst(weight = -3)]
    Negative,
}

#[derive(Table)]
#[obst(from_str, key_type = u8)]
enum Numbers {
    #[obst(key = 256)]
    Large,
    #[obst(key = ONE)]
    Named,
    Bare,
}

fn main() {
    let _: Option<Variants> = Variants::lookup(Variants::Number(1).as_str());
    let _ = (Options::lookup("A"), Numbers::lookup(1u8));
}
