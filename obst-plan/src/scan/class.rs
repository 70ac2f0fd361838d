//! Plans the methods `span` and `find`. Each method scans text until it meets a byte from a certain
//! set. This module computes both sets, and describes each with as few SIMD range tests as
//! possible.

use obst_runtime::search::byte_set::{ByteSet, RangeTest};
use obst_runtime::search::scanner::{NonAscii, Scanner};

use crate::input::key::KeyType;
use crate::input::key_set::KeySet;

/// The maximum number of SIMD range tests. With more, testing one 16-byte block takes as long as
/// scanning a typical word byte by byte.
const MAX_TESTS: usize = 8;
const CASE_BIT: usize = 0x20;

/// How text is scanned for the chars or bytes of a table.
pub struct ClassPlan {
    ends: Cover,
    starts: Cover,
    non_ascii: NonAscii,
}

impl ClassPlan {
    /// Returns `None` unless the keys are of type `char` or `u8`.
    pub fn new(set: &KeySet) -> Option<Self> {
        // `last` is the greatest value of the key type that is encoded as a single byte. `beyond`
        // is the kind of `NonAscii` to report if any key turns out not to be ASCII.
        let (last, beyond) = match set.key_type {
            KeyType::Char => (0x7f, NonAscii::Chars),
            KeyType::Integer { signed: false, bits: 8, .. } => (0xff, NonAscii::Bytes),
            _ => return None,
        };
        let mut starts = [0; 256];
        let mut non_ascii = NonAscii::Absent;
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

    /// The plan in the form that generated code stores.
    pub fn scanner(&self) -> Scanner<'_> {
        let Self { ends, starts, non_ascii } = self;
        Scanner { ends: ends.byte_set(), starts: starts.byte_set(), non_ascii: *non_ascii }
    }
}

/// An owned [`ByteSet`].
struct Cover {
    table: [u8; 256],
    tests: Option<Vec<RangeTest>>,
    inverted: bool,
}

impl Cover {
    /// Finds range tests that describe either the set or its complement, whichever needs fewer.
    fn new(table: [u8; 256]) -> Self {
        let plain = fewest_tests(&table, [0; 2], 0, MAX_TESTS + 1);
        let limit = plain.as_ref().map_or(MAX_TESTS + 1, Vec::len);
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

/// Finds the fewest range tests that cover the rest of a set of bytes. No test may accept a byte
/// outside the set. Returns `None` if `limit` or more tests are needed.
///
/// `table` is the set, and `covered` marks the members that earlier tests accept. All members below
/// `byte` are already covered.
///
/// This is set cover by branch and bound. Some test must cover the first remaining member, and a
/// wider test is never worse. That leaves two choices at each step: the widest test that ignores
/// case, and the widest test that does not.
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
        let mut covered = covered;
        let mut value = test.least as usize;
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

/// Returns the widest range test that accepts `byte` and accepts no byte outside the set `table`.
/// The test ORs each byte with `case_mask` before it checks the range.
fn widest_test(table: &[u8; 256], byte: usize, case_mask: usize) -> Option<RangeTest> {
    // The test compares `byte | case_mask` with its range, so it never sees a value in which the
    // bit `case_mask` is clear. The range may therefore include such values, even if they are not
    // in the set.
    let fits = |value: usize| {
        value & case_mask != case_mask || table[value] & table[value ^ case_mask] == 1
    };
    let mut least = byte | case_mask;
    let mut greatest = byte | case_mask;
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
