use obst::{Lookup, StaticMap};

#[derive(Debug, PartialEq)]
struct Boxed(usize);

obst::table! {
    #[obst(misses = 0)]
    struct Peaked: str => Boxed { TEXTS }
    #[obst(layout = hashed, ignore_case)]
    struct Hashed: str => Boxed { TEXTS }
    #[obst(layout = hashed)]
    struct Numbers: u64 => Boxed { NUMBERS }
    #[obst(ignore_case)]
    struct Crowded: str => u8 { "First" => 0, ALIASES => 1, "last" => 2 }
    struct Long: str { "LONG", "b" }
}

const _: () = assert!(Long::longest_prefix_bytes(concat!("LONG", "b").as_bytes().split_at(1).1).is_none());

/// Counts the entries for which all the table's functions give the same answer. Where the answer is
/// a reference to a value, the addresses must be equal too.
macro_rules! agreeing {
    ($table:ident, |$key:ident| $also:expr) => {
        $table::entries()
            .enumerate()
            .filter(|&(position, ($key, value))| {
                let found = [$table::lookup($key), $table::value_at(position), $also];
                (value, $table::position($key), $table::KEYS[position])
                    == (&Boxed(position), Some(position), $key)
                    && found.iter().all(|found| found.is_some_and(|found| std::ptr::eq(found, value)))
            })
            .count()
    };
}

fn main() {
    let map = StaticMap::of::<Crowded>();
    assert_eq!((map.get_key("none"), Hashed::lookup("none"), Numbers::lookup(1)), (None, None, None));
    println!(
        "{} {} {} {}",
        agreeing!(Peaked, |key| Peaked::longest_prefix(key).map(|found| found.0)),
        agreeing!(Hashed, |key| StaticMap::of::<Hashed>().get(&key.to_uppercase())),
        agreeing!(Numbers, |key| StaticMap::of::<Numbers>().get(&key)),
        map.keys().filter(|&key| map.get_key(&key.to_uppercase()) == Some(key)).count(),
    );
}
