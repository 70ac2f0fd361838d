use obst::{StaticMap, Table};

struct Failure;

#[derive(Table)]
#[obst(from_str, error = Failure)]
enum NoConversion {
    A,
}

struct Opaque;

impl From<&str> for Opaque {
    fn from(_: &str) -> Self {
        Self
    }
}

#[derive(Table)]
#[obst(display)]
enum Unprintable {
    #[obst(other)]
    Other(Opaque),
}

#[derive(Table)]
enum Unfillable {
    #[obst(other)]
    Other(Failure),
}

obst::table! { struct Units: str => u32 { "s" => 1 } }

static VALUES: StaticMap<str, u8> = StaticMap::of::<Units>();

type Reference = &'static str;

fn as_in_phf(_: StaticMap<Reference, u32>) {}

fn main() {}
