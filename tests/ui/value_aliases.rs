//! A key file's number must fit the value type, however that is spelled.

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
