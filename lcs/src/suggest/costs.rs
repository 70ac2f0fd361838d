//! The edit cost of each kind of mistake. The rarer a mistake is, the higher its cost.
//!
//! `benches/run fit` fits these numbers, as `benches/suites/fit/README.md` describes. That program
//! changes them at run time, so never read `COSTS` in a constant.

use obst_lexicon::format::HALVING;

/// What a word pays for being half as frequent as another. This sets the scale of all costs.
const HALF_AS_FREQUENT: u32 = 4;
/// A score is an edit cost times `STEPS`, plus the word's rarity, which needs the finer scale.
pub(super) const STEPS: u32 = HALVING / HALF_AS_FREQUENT;

macro_rules! costs {
    ($($(#[$doc:meta])* $name:ident: $cost:literal,)*) => {
        pub struct Costs {
            $($(#[$doc])* pub $name: u16,)*
        }

        pub const COMMITTED: Costs = Costs { $($name: $cost,)* };

        #[cfg(feature = "__fit")]
        impl Costs {
            pub fn each(&mut self, visit: &mut dyn FnMut(&'static str, &mut u16)) {
                $(visit(stringify!($name), &mut self.$name);)*
            }
        }
    };
}

#[cfg(not(feature = "__fit"))]
pub(crate) const COSTS: Costs = COMMITTED;
#[cfg(feature = "__fit")]
pub(crate) const COSTS: fit::Current = fit::Current;

#[cfg(feature = "__fit")]
pub mod fit {
    extern crate std;
    pub use super::{COMMITTED, Costs};
    use core::cell::Cell;

    std::thread_local!(pub static CURRENT: Cell<&'static Costs> = const { Cell::new(&COMMITTED) });

    pub(crate) struct Current;

    impl core::ops::Deref for Current {
        type Target = Costs;

        fn deref(&self) -> &Costs {
            CURRENT.get()
        }
    }
}

costs! {
    /// A letter left out.
    omitted: 44,
    omitted_vowel: 31,
    /// One of a double letter left out. The search's lower bounds rely on this being the cheapest
    /// mistake.
    omitted_of_double: 18,
    omitted_of_digraph: 25,
    /// Added if the omitted letter is the last one.
    omitted_last: 14,
    /// A letter left out right after another.
    omitted_next: 57,

    /// An extra letter.
    extra: 81,
    extra_vowel: 61,
    extra_doubling: 47,
    extra_of_digraph: 52,
    extra_neighbour: 71,
    /// An extra letter that also stands two places away, as in `withtout`.
    extra_echo: 52,
    /// Added if the extra letter is the last one.
    extra_last: 8,
    /// Two extra letters side by side, with two or more correct letters on each side and no other
    /// mistake, as in `elseif` for `elif`.
    extra_pair: 82,

    /// A letter replaced by another.
    replaced: 90,
    replaced_vowel: 52,
    replaced_sound: 51,
    replaced_kin: 64,
    replaced_neighbour: 80,

    /// `ba` for `ab`.
    swapped: 37,
    /// `cba` for `abc`.
    swapped_across: 64,
    /// `bca` or `cab` for `abc`.
    moved: 67,

    /// Added if the first letter is wrong.
    wrong_start: 20,

    /// The two words differ in case.
    other_case: 30,
    /// An accent or a hyphen that the other word lacks.
    other_marks: 5,
    /// Any number of letters that only look like the right ones, such as a Cyrillic `а`.
    lookalike: 5,
    /// The same parts in another order.
    reordered: 40,
    /// Two known words with no space between them.
    missing_space: 96,

    /// An edit cost is at least `unmatched` for each unmatched letter, minus `unmatched_rebate`.
    unmatched: 32,
    unmatched_rebate: 27,

    /// The highest edit cost that is suggested: a base, an amount for each typed letter, and an
    /// amount for a list as large as a dictionary.
    limit_base: 58,
    limit_per_letter: 12,
    limit_lenient: 50,

    // The remaining costs are for partial names.

    /// The start of a name, as in `ins` for `install`.
    prefix: 33,
    /// Added if the prefix has only two letters.
    prefix_of_two: 20,
    /// Added if the prefix has other separators than the name.
    prefix_respaced: 20,
    /// A whole name and one letter more, as in `tests` for `test`.
    ending: 65,

    /// A part left out at the start or in the middle, as in `empty` for `is_empty`.
    missing_start: 72,
    missing_middle: 54,
    /// The end left out of a mistyped name.
    missing_end: 66,
    /// An extra part, as in `push_back` for `push`.
    extra_start: 73,
    extra_middle: 78,
    extra_end: 73,
    /// One part for another, as in `min_line_length` for `max_line_length`.
    other_part: 175,
    /// Added for each further part that is missing or extra.
    further_part: 30,
    /// Added if no separator or capital marks where that part ends, as in `pushback`.
    run_together: 21,
    /// Added, with the cost of the mistake itself, if the rest of the name is mistyped too.
    also_mistyped: 10,

    /// Letters picked from a name, as in `cfg` for `config`.
    abbreviation: 62,
    /// Added for each letter that is skipped between two picked letters of one part.
    skipped_vowel: 3,
    skipped_consonant: 12,
    /// Added for each part that is cut short, reduced to its first letter, or skipped entirely.
    skipped_end: 12,
    initial: 25,
    skipped_part: 35,
    /// Added if the known word is the abbreviation, as when `format` is typed for `fmt`.
    spelt_out: 40,

    /// Added for every four letters by which the two lengths differ, except for a plain prefix.
    four_letters: 10,

    /// The highest cost of a partial name: a base, and an amount for each letter that the words
    /// share.
    partial_limit: 62,
    partial_limit_per_letter: 14,
}
