//! Tests the option `in_place` and the function that it generates, `lookup_in`, on each kind of
//! table. `tests/random` checks the answers on many more keys.

#[derive(Debug, PartialEq)]
enum Kind {
    Let,
    Else,
    Long,
    Name,
}

const LONG_KEY: &str = "a key that is far too long to fit in even the widest window";

obst::table! {
    #[obst(in_place, ignore_case)]
    struct Keywords: str => Kind {
        "let" => Kind::Let,
        "else" | "ELIF" => Kind::Else,
        "A key that is far too long to fit in even the widest window" => Kind::Long,
    }

    #[obst(in_place)]
    struct Names: str { "Ann", "Ben" | "Benjamin" }

    #[obst(in_place, only(lookup_in), names(lookup_in = find))]
    struct Bytes: [u8] => &str { b"" => "empty", b"\0" => "one", b"\0\0" => "two" }

    #[obst(in_place)]
    struct Empty: str => u8 {}
}

#[derive(Debug, PartialEq, obst::Table)]
#[obst(in_place, rename_all = "lowercase")]
enum Token {
    #[obst(hidden_alias = "when")]
    If,
    While,
    #[obst(skip)]
    Name,
}

#[derive(Debug, PartialEq, obst::Table)]
#[obst(in_place)]
enum Borrowing<'a> {
    Known,
    #[obst(other)]
    Other(&'a str),
}

#[derive(Debug, PartialEq, obst::Table)]
#[obst(in_place)]
enum Owning<T> {
    Known,
    #[obst(skip)]
    Held(T),
}

/// Calls `lookup_in` on every span of `text`. Returns the text and the answer of each span whose
/// answer is not `miss`.
fn hits<T: PartialEq>(
    text: &str,
    miss: T,
    lookup_in: impl Fn(&[u8], usize, usize) -> T,
) -> Vec<(&str, T)> {
    let spans =
        (0..text.len() + 2).flat_map(|start| (0..text.len() + 2).map(move |end| (start, end)));
    let answers = spans.map(|(start, end)| (start..end, lookup_in(text.as_bytes(), start, end)));
    answers
        .filter(|(_, answer)| *answer != miss)
        .map(|(span, answer)| (&text[span], answer))
        .collect()
}

#[test]
fn a_table_finds_its_keys_and_aliases_in_either_case() {
    let text = format!("Letter; {LONG_KEY}s; elif else");
    assert_eq!(
        hits(&text, &Kind::Name, |text, start, end| Keywords::lookup_in(
            text,
            start..end,
            &Kind::Name
        )),
        [
            ("Let", &Kind::Let),
            (LONG_KEY, &Kind::Long),
            ("elif", &Kind::Else),
            ("else", &Kind::Else)
        ]
    );
}

#[test]
fn a_hit_is_the_reference_that_lookup_gives_and_a_miss_may_be_borrowed() {
    let miss = Kind::Name;
    assert!(std::ptr::eq(
        Keywords::lookup_in(b"elif", 0..4, &miss),
        Keywords::lookup("else").unwrap()
    ));
    assert!(std::ptr::eq(Keywords::lookup_in(b"elif", 0..3, &miss), &miss));
}

#[test]
fn a_table_of_keys_alone_gives_the_first_key_of_the_entry() {
    let miss = String::from("?");
    assert_eq!(
        hits("Benjamin, ann and Ann", &*miss, |text, start, end| Names::lookup_in(
            text,
            start..end,
            &miss
        )),
        [("Ben", "Ben"), ("Benjamin", "Ben"), ("Ann", "Ann")]
    );
}

#[test]
fn zero_bytes_in_a_key_are_not_padding() {
    let answers = [0, 1, 2, 3].map(|len| *Bytes::find(&[0; 40], 5..5 + len, &"none"));
    assert_eq!(answers, ["empty", "one", "two", "none"]);
    assert_eq!(*Bytes::find(&[0; 40], 41..41, &"none"), "none");
}

#[test]
fn an_empty_table_gives_the_miss() {
    assert_eq!(Empty::lookup_in(&[0; 40], 0..0, &7), &7);
}

#[test]
fn an_enum_takes_and_gives_itself() {
    assert_eq!(
        hits("when name while iff", Token::Name, |text, start, end| Token::lookup_in(
            text,
            start..end,
            Token::Name
        )),
        [("when", Token::If), ("while", Token::While), ("if", Token::If)]
    );
    assert_eq!(Borrowing::lookup_in(b"Known", 0..5, Borrowing::Other("x")), Borrowing::Known);
    assert_eq!(Borrowing::lookup_in(b"Known", 0..4, Borrowing::Other("x")), Borrowing::Other("x"));
}

#[test]
fn an_enum_drops_the_miss_on_a_hit() {
    let shared = std::rc::Rc::new(());
    assert_eq!(Owning::lookup_in(b"Known", 0..5, Owning::Held(shared.clone())), Owning::Known);
    assert_eq!(std::rc::Rc::strong_count(&shared), 1);
}

#[test]
fn constants_can_look_up_in_place() {
    const TEXT: &[u8] = b"let x = y while z > 0 else";
    const KINDS: [&Kind; 3] = [
        Keywords::lookup_in(TEXT, 0..3, &Kind::Name),
        Keywords::lookup_in(TEXT, 4..5, &Kind::Name),
        Keywords::lookup_in(TEXT, 22..26, &Kind::Name),
    ];
    const TOKEN: Token = Token::lookup_in(TEXT, 10..15, Token::Name);
    const BORROWING: Borrowing<'_> = Borrowing::lookup_in(b"Known", 0..5, Borrowing::Other(""));
    assert_eq!(KINDS, [&Kind::Let, &Kind::Name, &Kind::Else]);
    assert_eq!((TOKEN, BORROWING), (Token::While, Borrowing::Known));
}
