//! The edit cost of each kind of mistake. The rarer a mistake is, the higher its cost.
//!
//! `benches/run fit` fits these numbers, as `benches/suites/fit/README.md` describes. That program
//! makes `COSTS` a value that changes at run time. A `const` item that read `COSTS` would then fail
//! to compile, so do not write one.

use obst_lexicon::format::HALVING;

/// Halving a word's frequency worsens its score as much as adding this amount to its edit cost.
/// This number sets the scale of all edit costs.
const HALF_AS_FREQUENT: u32 = 4;
/// The number of score units in one unit of edit cost. A word's score is its edit cost times
/// `STEPS`, plus its rarity. Scores have the finer unit so that small differences in rarity count.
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
    /// One letter of a double letter is left out, as in `leter`. This must stay the cheapest
    /// mistake, because the search uses its cost as a lower bound when skipping words.
    omitted_of_double: 18,
    omitted_of_digraph: 25,
    /// Added to the cost of an omitted letter if that letter ends the word.
    omitted_last: 14,
    /// A letter is left out directly after another letter that was left out.
    omitted_next: 57,

    /// An extra letter.
    extra: 81,
    extra_vowel: 61,
    extra_doubling: 47,
    extra_of_digraph: 52,
    extra_neighbour: 71,
    /// An extra letter that repeats the letter two places away, like the second `t` of `withtout`.
    extra_echo: 52,
    /// Added to the cost of an extra letter if that letter ends the word.
    extra_last: 8,
    /// Two extra letters side by side, as in `elseif` for `elif`. This cost applies only if the
    /// word has no other mistake, and has at least two letters on each side of the pair.
    extra_pair: 82,

    /// A letter replaced by another.
    replaced: 90,
    replaced_vowel: 52,
    replaced_sound: 51,
    replaced_kin: 64,
    replaced_neighbour: 80,

    /// Two adjacent letters are swapped: `ba` is typed for `ab`.
    swapped: 37,
    /// Two letters are swapped across a third: `cba` is typed for `abc`.
    swapped_across: 64,
    /// A letter is moved by two places: `bca` or `cab` is typed for `abc`.
    moved: 67,

    /// Added if the first letter is wrong.
    wrong_start: 20,

    /// The two words differ in case.
    other_case: 30,
    /// The two words differ in an accent or a hyphen, as in `cafe` for `café`.
    other_marks: 5,
    /// Letters are replaced by look-alikes, such as a Cyrillic `а` for a Latin `a`. This cost is
    /// added once, however many letters are replaced.
    lookalike: 5,
    /// The parts of a name are in another order, as in `assert_debug` for `debug_assert`.
    reordered: 40,
    /// Two known words with no space between them.
    missing_space: 96,

    /// If two words have `n` letters outside their longest common subsequence, their edit cost is
    /// at least `n * unmatched - unmatched_rebate`.
    unmatched: 32,
    unmatched_rebate: 27,

    /// A word is suggested only if its edit cost is within a limit. The usual limit is
    /// `limit_base`, plus `limit_per_letter` for each typed letter, plus up to `limit_lenient` for
    /// a large list.
    limit_base: 58,
    limit_per_letter: 12,
    limit_lenient: 50,

    // The remaining costs are for partial names, which are names that were typed only in part, or
    // with an extra part.

    /// Only the start of a name is typed, as in `ins` for `install`.
    prefix: 33,
    /// Added to `prefix` if only two letters were typed.
    prefix_of_two: 20,
    /// Added to `prefix` if the typed word and the start of the name differ in their separators,
    /// such as `_`.
    prefix_respaced: 20,
    /// A whole name and one letter more, as in `tests` for `test`.
    ending: 65,

    /// The first part of a name is left out, as in `empty` for `is_empty`. The next cost is for a
    /// part that is left out in the middle.
    missing_start: 72,
    missing_middle: 54,
    /// The end of a name is left out, and the rest is mistyped.
    missing_end: 66,
    /// An extra part is typed at the start of a name, as in `try_push` for `push`. The next two
    /// costs are for an extra part in the middle and at the end.
    extra_start: 73,
    extra_middle: 78,
    extra_end: 73,
    /// One part of a name is replaced, as in `min_line_length` for `max_line_length`.
    other_part: 175,
    /// Added for the second missing or extra part of a name, and again for each one after that.
    further_part: 30,
    /// Added if no separator or capital sets off the missing or extra part, as in `pushback`.
    run_together: 21,
    /// Added if a name with a missing or extra part also has a typo. The typo's own cost is added
    /// too.
    also_mistyped: 10,

    /// The base cost of an abbreviation, such as `cfg` for `config`.
    abbreviation: 62,
    /// Added for each vowel that an abbreviation skips inside one part of a name, like the `o` of
    /// `config` in `cfg`.
    skipped_vowel: 3,
    skipped_consonant: 12,
    /// Added for each part of a name that an abbreviation cuts short. The next two costs are for a
    /// part that is reduced to its first letter, and for a part that is skipped entirely.
    skipped_end: 12,
    initial: 25,
    skipped_part: 35,
    /// Added if the known word is the abbreviation, as when `format` is typed for `fmt`.
    spelt_out: 40,

    /// Added for every four letters by which the typed word and the known word differ in length. It
    /// is not added if the typed word is simply a prefix of the known word.
    four_letters: 10,

    /// A partial name is suggested only if its cost is within a limit. The limit is
    /// `partial_limit`, plus `partial_limit_per_letter` for each letter that the two words share.
    partial_limit: 62,
    partial_limit_per_letter: 14,
}
