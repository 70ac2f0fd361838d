obst::table! {
    pub struct Numbers: str => u64 {
        "first_key_of_the_numbers" | "alias_of_the_first_key" => u64::from_ne_bytes(*b"zqvalue1"),
        #[obst(suggest_for = "zq_stand_in")]
        "second_key_of_the_numbers" => u64::from_ne_bytes(*b"zqvalue2"),
        "third" => 3,
        "fourth" => 4,
        "fifth" => 5,
    }
    #[obst(layout = hashed)]
    pub struct Texts: str => &str { "a" => "value_of_the_texts_", "b" => "c" }
    pub struct Alone: str { "key_that_stands_alone", "b" }
}

#[derive(obst::Table)]
#[obst(rename_all = "snake_case", display)]
pub enum Derived {
    KeyOfTheDerivedEnum,
    Another,
}

/// Uses every kind of data, in the crate that calls it.
#[macro_export]
macro_rules! describe {
    ($word:expr) => {{
        use $crate::{Alone, Derived, Numbers, Texts};
        let map = obst::StaticMap::of::<Numbers>();
        format!(
            "{:?}",
            (
                (Numbers::lookup($word), Texts::lookup($word), Alone::lookup($word)),
                (Numbers::KEYS, Numbers::entries().nth($word.len()), Numbers::suggest($word)),
                (Derived::lookup($word).map(|found| found.as_str()), std::hint::black_box(map)),
            )
        )
    }};
}

#[inline(never)]
pub fn described(word: &str) -> String {
    describe!(word)
}
