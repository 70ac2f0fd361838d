//! What each kind of mistake costs. The rarer the mistake, the higher its cost.
//!
//! `benches/run fit` fits these numbers, as `benches/suites/fit/README.md` describes. It varies them
//! while it runs, so never read `COSTS` in a constant.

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
    /// The search for partial names relies on this being the cheapest mistake.
    omitted_of_double: 18,
    omitted_of_digraph: 25,
    /// On top, for the last letter.
    omitted_last: 14,
    /// A letter left out right after another.
    omitted_next: 57,

    /// A letter too many.
    extra: 81,
    extra_vowel: 61,
    extra_doubling: 47,
    extra_of_digraph: 52,
    extra_neighbour: 71,
    /// An extra letter that also stands two places away, as in `withtout`.
    extra_echo: 52,
    /// On top, for the last letter.
    extra_last: 8,
    /// Two extra letters side by side, with two or more correct letters on each side and no other
    /// mistake, as in `elseif` for `elif`.
    extra_pair: 82,

    /// One letter for another.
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

    /// On top of any mistake that changes the first letter.
    wrong_start: 20,

    /// Capitals in one word and not, or not as many, in the other.
    other_case: 30,
    /// An accent or a hyphen that the other word lacks.
    other_marks: 5,
    /// Any number of letters that only look like the right ones, such as a Cyrillic `а`.
    lookalike: 5,
    /// The same parts in another order.
    reordered: 40,
    /// Two known words with no space between them.
    missing_space: 96,

    /// The least cost of each letter outside the common subsequence, and what comes off the sum.
    unmatched: 32,
    unmatched_rebate: 27,

    /// The limit of a typo's cost, what each typed letter adds, and what a very large list adds.
    limit_base: 58,
    limit_per_letter: 12,
    limit_lenient: 50,

    // The rest is for partial names.

    /// The start of a name, as in `ins` for `install`.
    prefix: 33,
    /// On top, for a prefix of two letters.
    prefix_of_two: 20,
    /// On top, for a prefix with other separators than the name's.
    prefix_respaced: 20,
    /// A whole name and one letter more, as in `tests` for `test`.
    ending: 65,

    /// A part left out at the start or in the middle, as in `empty` for `is_empty`.
    missing_start: 72,
    missing_middle: 54,
    /// The end left out of a mistyped name.
    missing_end: 66,
    /// A part too many, as in `push_back` for `push`.
    extra_start: 73,
    extra_middle: 78,
    extra_end: 73,
    /// One part for another, as in `min_line_length` for `max_line_length`.
    other_part: 175,
    /// On top, for each further part left out or too many.
    further_part: 30,
    /// On top, where nothing marks the end of that part, as in `pushback`.
    run_together: 21,
    /// On top of the cost of a mistake in the rest.
    also_mistyped: 10,

    /// Letters picked from a name, as in `cfg` for `config`.
    abbreviation: 62,
    /// On top, for each letter skipped between two picked ones of a part.
    skipped_vowel: 3,
    skipped_consonant: 12,
    /// On top, for each part without its end, with its first letter alone, or skipped whole.
    skipped_end: 12,
    initial: 25,
    skipped_part: 35,
    /// On top, if the known word is the abbreviation, as in `format` for `fmt`.
    spelt_out: 40,

    /// On top of all but a plain prefix, for every four letters by which the lengths differ.
    four_letters: 10,

    /// The limit of a partial name's cost, and what each letter that both words share adds to it.
    partial_limit: 62,
    partial_limit_per_letter: 14,
}
