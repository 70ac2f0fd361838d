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
    #[obst(layout = hashed)]
    pub struct Hashed: str {
        "in_slot_": 9,
        "another": 9,
        "a_key_that_is_too_long_for_any_slot_of_the_hash, and is therefore kept apart from them \
         in a record of its own, to which its slot only points",
    }
    #[obst(layout = tree, code_budget = 0, misses = 1000)]
    pub struct Walked: str { "in_walk_", "another", "a_third", "fourth" }
    #[obst(layout = tree)]
    pub struct Dense: u16 { 1, 2, 3, 4, 5, 6, 7, 8, 9, 11 }
    pub struct Alone: str { "key_that_stands_alone", "b" }
}

#[derive(obst::Table)]
#[obst(rename_all = "snake_case", display)]
pub enum Derived {
    KeyOfTheDerivedEnum,
    Another,
}

/// Uses every kind of table data. This is a macro so that the uses are compiled in the calling
/// crate.
#[macro_export]
macro_rules! describe {
    ($word:expr) => {{
        use $crate::{Alone, Dense, Derived, Hashed, Numbers, Texts, Walked};
        let map = obst::StaticMap::of::<Numbers>();
        format!(
            "{:?}",
            (
                (Numbers::lookup($word), Texts::lookup($word), Alone::lookup($word)),
                (Hashed::position($word), Walked::position($word), Walked::longest_prefix($word)),
                Dense::position($word.len() as u16),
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
