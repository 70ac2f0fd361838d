use obst::Table;

#[derive(Table)]
#[obst(into, list_keys)]
enum Owning {
    #[obst(other)]
    Other(String),
}

#[derive(Table)]
#[obst(key_type = u8, into, as_ref, list_keys)]
#[repr(u8)]
enum Numbers {
    #[obst(key = 1..=9)]
    Range,
    #[obst(skip)]
    Fields(u8),
    #[obst(other)]
    NoNumber,
    #[obst(skip, as_str = "a")]
    Named = 20,
}

#[derive(Table)]
#[obst(key_type = [u8], try_from)]
enum Bytes {
    #[obst(other)]
    Other,
}

#[derive(Table)]
#[obst(try_from, error = String)]
enum Text {
    A,
}

fn main() {}
