//! The plan of `span` and `find`: the bytes at which each stops, as the fewest range tests.

use obst_runtime::search::byte_set::{ByteSet, RangeTest};
use obst_runtime::search::scanner::{NonAscii, Scanner};

use crate::input::key::KeyType;
use crate::input::key_set::KeySet;

/// With more tests than this, a block of vector tests takes as long as a word does byte by byte.
const MOST_TESTS: usize = 8;
const CASE_BIT: usize = 0x20;

/// How runs of a table's chars or bytes are measured.
pub struct ClassPlan {
    ends: Cover,
    starts: Cover,
    non_ascii: NonAscii,
}

impl ClassPlan {
    /// The plan of a table of `char` or `u8`. Other tables have none.
    pub fn new(set: &KeySet) -> Option<Self> {
        // The greatest key that one byte spells, and what the keys beyond ASCII are.
        let (last, beyond) = match set.key_type {
            KeyType::Char => (0x7f, NonAscii::Chars),
            KeyType::Integer { signed: false, bits: 8, .. } => (0xff, NonAscii::Bytes),
            _ => return None,
        };
        let (mut starts, mut non_ascii) = ([0; 256], NonAscii::Absent);
        for weighted in &set.keys {
            let (mut byte, greatest) = weighted.key.bounds();
            while byte <= greatest && byte <= last {
                starts[byte as usize] = 1;
                byte += 1;
            }
            if greatest > 0x7f {
                non_ascii = beyond;
            }
        }
        let ends = complement(&starts);
        if matches!(non_ascii, NonAscii::Chars) {
            starts[0x80..].fill(1);
        }
        Some(Self { ends: Cover::new(ends), starts: Cover::new(starts), non_ascii })
    }

    /// The plan as generated code holds it.
    pub fn scanner(&self) -> Scanner<'_> {
        let Self { ends, starts, non_ascii } = self;
        Scanner { ends: ends.byte_set(), starts: starts.byte_set(), non_ascii: *non_ascii }
    }
}

/// A [`ByteSet`] that owns its parts.
struct Cover {
    table: [u8; 256],
    tests: Option<Vec<RangeTest>>,
    inverted: bool,
}

impl Cover {
    /// Tests for the set or for its complement, whichever takes fewer.
    fn new(table: [u8; 256]) -> Self {
        let plain = fewest_tests(&table, [0; 2], 0, MOST_TESTS + 1);
        let limit = plain.as_ref().map_or(MOST_TESTS + 1, Vec::len);
        match fewest_tests(&complement(&table), [0; 2], 0, limit) {
            None => Self { table, tests: plain, inverted: false },
            tests => Self { table, tests, inverted: true },
        }
    }

    fn byte_set(&self) -> ByteSet<'_> {
        ByteSet { table: &self.table, tests: self.tests.as_deref(), inverted: self.inverted }
    }
}

fn complement(table: &[u8; 256]) -> [u8; 256] {
    let mut others = *table;
    for member in &mut others {
        *member ^= 1;
    }
    others
}

/// The fewest tests that pass only members, and all of those that are not yet `covered`, if fewer
/// than `limit` do. All members before `byte` are covered.
///
/// Some test must pass the first member left, and it may as well be the widest of its kind. That
/// leaves two to try, one with the case mask and one without.
fn fewest_tests(
    table: &[u8; 256],
    covered: [u128; 2],
    mut byte: usize,
    mut limit: usize,
) -> Option<Vec<RangeTest>> {
    while byte < 256 && (table[byte] == 0 || covered[byte / 128] >> (byte % 128) & 1 == 1) {
        byte += 1;
    }
    if byte == 256 || limit <= 1 {
        return (byte == 256 && limit > 0).then(Vec::new);
    }
    let mut fewest = None;
    for case_mask in [0, CASE_BIT] {
        let Some(test) = widest_test(table, byte, case_mask) else { continue };
        let (mut covered, mut value) = (covered, test.least as usize);
        while value <= test.greatest as usize {
            if value & case_mask == case_mask {
                covered[value / 128] |= 1 << (value % 128) | 1 << ((value ^ case_mask) % 128);
            }
            value += 1;
        }
        if let Some(mut tests) = fewest_tests(table, covered, byte, limit - 1) {
            tests.push(test);
            limit = tests.len();
            fewest = Some(tests);
        }
    }
    fewest
}

/// The widest test with this case mask that passes `byte` and only members.
fn widest_test(table: &[u8; 256], byte: usize, case_mask: usize) -> Option<RangeTest> {
    // No masked byte lacks the mask, so a range may run over such values.
    let fits = |value: usize| {
        value & case_mask != case_mask || table[value] & table[value ^ case_mask] == 1
    };
    let (mut least, mut greatest) = (byte | case_mask, byte | case_mask);
    if !fits(least) {
        return None;
    }
    while least > 0 && fits(least - 1) {
        least -= 1;
    }
    while greatest < 255 && fits(greatest + 1) {
        greatest += 1;
    }
    Some(RangeTest { case_mask: case_mask as u8, least: least as u8, greatest: greatest as u8 })
}
