//! A number in a key file must fit the value type, even if that type is written as an alias.

type Code = u8;
type Wide = u16;
type Ratio = f32;

obst::table! {
    #[obst(keys = "data/codes.tsv")]
    struct Aliased: str => Code;
    #[obst(keys = "data/codes.tsv")]
    struct Fitting: str => Wide;
    #[obst(keys = "data/signed.tsv")]
    struct ByPath: str => core::primitive::i8;
    #[obst(keys = "data/signed.tsv")]
    struct Unsigned: str => Wide;
    #[obst(keys = "data/ratios.tsv")]
    struct Ratios: str => Ratio;
}

fn main() {}
