obst::table! {
    struct NoType
    pub struct NoKeys:
    struct NoValues: str => { "a" => 1 }
    struct NoBody: char
    enum NoTable {}
    struct Borrowed: &str { "a" }
    struct Unknown: f32 { 1, 2 }
    struct Untyped: str { "a" => 1, "b" => 2 }
    struct Entries: str => u8 {
        "a" => 1,
        "b",
        "c" =>,
        "d" => u8::,
        "e" => 5
        "f" => 6,
        "g":
    }
    struct
}

fn main() {
    let _ = (NoType::LEN, NoKeys::LEN, NoValues::LEN, NoBody::contains('a'), Unknown::contains(1));
    let _ = (Borrowed::suggest("b"), Untyped::position("a"));
    let _: Option<&u8> = Entries::lookup("a");
}
