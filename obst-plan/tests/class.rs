//! Compares every SIMD and portable implementation of `span` and `find` with plain loops, on random
//! sets of chars.

use std::ops::RangeInclusive;

use fastrand::Rng;
use obst_plan::{ClassPlan, Key, KeySet, KeyType, Options, Weight, WeightedKey};
use obst_runtime::class::{ByteTable, Vector};
use obst_runtime::search::byte_set::{BLOCK, Kernel};
use obst_runtime::search::swar::Swar;

struct Sample {
    of_chars: bool,
    ranges: Vec<RangeInclusive<u32>>,
    plan: ClassPlan,
}

impl Sample {
    /// Builds a set of chars or bytes from `ranges`, leaving out any range that overlaps an earlier
    /// range.
    fn new(of_chars: bool, ranges: &[RangeInclusive<u32>]) -> Self {
        let key = |(position, range): (usize, &RangeInclusive<u32>)| WeightedKey {
            key: Key::Range((*range.start()).into(), (*range.end()).into()),
            weight: Weight::ONE,
            position,
        };
        let key_type = KeyType::named(if of_chars { "char" } else { "u8" }).unwrap();
        let keys = ranges.iter().enumerate().map(key).collect();
        let set = KeySet::new(key_type, Options::default(), keys).0;
        let ranges = set.written.iter().map(|&index| ranges[index].clone()).collect();
        Self { of_chars, ranges, plan: ClassPlan::new(&set).unwrap() }
    }

    fn random(rng: &mut Rng) -> Self {
        let (of_chars, mut ranges) = (rng.bool(), Vec::new());
        let last = if of_chars { [0x7f, 0x10_ffff] } else { [0x7f, 0xff] }[rng.usize(..2)];
        for _ in 0..[rng.usize(..5), rng.usize(..40)][usize::from(rng.u8(..4) == 0)] {
            let least = code(rng).min(last);
            let greatest = [least, least + rng.u32(..30), code(rng)][rng.usize(..3)];
            let greatest = greatest.clamp(least, last);
            ranges.push(least..=greatest);
            if rng.bool() && least ^ 0x20 <= greatest ^ 0x20 {
                ranges.push(least ^ 0x20..=greatest ^ 0x20);
            }
        }
        Self::new(of_chars, &ranges)
    }

    fn has(&self, code: u32) -> bool {
        self.ranges.iter().any(|range| range.contains(&code))
    }

    /// Returns the offset of the first char or byte that is in the class. If `member` is false,
    /// looks for the first that is not in the class.
    fn first(&self, text: &[u8], member: bool) -> Option<usize> {
        if !self.of_chars {
            return text.iter().position(|&byte| self.has(byte.into()) == member);
        }
        let mut at = 0;
        for chunk in text.utf8_chunks() {
            if let Some(found) = chunk.valid().find(|char: char| self.has(char.into()) == member) {
                return Some(at + found);
            }
            at += chunk.valid().len();
            if !member && !chunk.invalid().is_empty() {
                return Some(at);
            }
            at += chunk.invalid().len();
        }
        None
    }

    fn check(&self, text: &[u8]) {
        let expected = (self.first(text, false).unwrap_or(text.len()), self.first(text, true));
        self.check_kernel::<Vector>(text, expected);
        self.check_kernel::<Swar>(text, expected);
        self.check_kernel::<ByteTable>(text, expected);
    }

    fn check_kernel<K: Kernel>(&self, text: &[u8], (span, find): (usize, Option<usize>)) {
        let (scanner, has) = (self.plan.scanner(), |char: char| self.has(char.into()));
        let case = (std::any::type_name::<K>(), self.of_chars, &self.ranges, text);
        let found = (scanner.span_bytes::<K>(text, has), scanner.find_bytes::<K>(text, has));
        assert_eq!(found, (span, find), "{case:x?}");
        if let Ok(text) = std::str::from_utf8(text) {
            let boundary = |at| (0..=at).rfind(|&at| text.is_char_boundary(at)).unwrap();
            let found = (scanner.span::<K>(text, has), scanner.find::<K>(text, has));
            assert_eq!(found, (boundary(span), find.map(boundary)), "{case:x?}");
        }
    }

    /// Returns random text whose chars or bytes are all in the class, or all outside it if `member`
    /// is false. The text may be shorter than `len` if suitable chars are rare.
    fn run(&self, rng: &mut Rng, len: usize, member: bool) -> Vec<u8> {
        let mut text = Vec::new();
        for _ in 0..20 * len {
            let code = if self.of_chars { code(rng) } else { rng.u32(..256) };
            match char::from_u32(code) {
                _ if text.len() >= len => break,
                _ if self.has(code) != member => {}
                Some(char) if self.of_chars => text.extend(char.to_string().bytes()),
                _ => text.push(code as u8),
            }
        }
        text
    }
}

/// Returns a random code point. Most are ASCII, and many of the others lie where UTF-8 starts to
/// need one more byte.
fn code(rng: &mut Rng) -> u32 {
    let edges = [0, 0x7f, 0x80, 0xff, 0x7ff, 0x800, 0xd7ff, 0xe000, 0xffff, 0x1_0000, 0x10_ffff];
    match rng.u8(..10) {
        0 => edges[rng.usize(..edges.len())],
        1 => rng.u32(0x80..0x100),
        2 => rng.char(..).into(),
        _ => rng.u32(..0x80),
    }
}

#[test]
fn runs_of_every_length_at_every_offset() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..150 {
        let class = Sample::random(&mut rng);
        for member in [true, false] {
            let mut text = class.run(&mut rng, 2 * BLOCK + 2, member);
            text.extend(class.run(&mut rng, 1, !member));
            text.extend(class.run(&mut rng, BLOCK, member));
            // Some of these cuts fall inside a char, so this loop also tests invalid UTF-8.
            for cut in 0..=text.len() {
                class.check(&text[cut..]);
                class.check(&text[..cut]);
            }
        }
    }
}

#[test]
fn every_byte_in_a_block() {
    let mut rng = Rng::with_seed(2);
    let all_but_one = [[0..=254], [1..=255], [0..=255]].map(|ranges| Sample::new(false, &ranges));
    let random: Vec<_> = (0..100).map(|_| Sample::random(&mut rng)).collect();
    for class in random.iter().chain(&all_but_one) {
        let runs = [true, false].map(|member| class.run(&mut rng, BLOCK, member));
        for byte in 0..=255 {
            let mut text = runs[rng.usize(..2)].clone();
            text.resize(BLOCK, byte);
            text[rng.usize(..BLOCK)] = byte;
            class.check(&text);
        }
    }
}

#[test]
fn only_utf_8_is_decoded() {
    let class = Sample::new(true, &[0..=0x10_ffff]);
    let edges = [0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0];
    for (first, second) in (0x80..=0xff).flat_map(|first| edges.map(|second| (first, second))) {
        for rest in [[0x80, 0x80], [0xbf, 0xbf], [0x7f, 0x80], [0xbf, 0xc0]] {
            class.check(&[first, second, rest[0], rest[1]]);
        }
    }
}

#[test]
fn a_class_takes_the_fewest_tests() {
    let tests = |pairs: &[u8]| {
        let ranges: Vec<_> = pairs.chunks(2).map(|pair| pair[0].into()..=pair[1].into()).collect();
        Sample::new(false, &ranges).plan.scanner().ends.tests.map(<[_]>::len)
    };
    assert_eq!(tests(b""), Some(0));
    assert_eq!(tests(b"azAZ09__"), Some(3));
    assert_eq!(tests(b"amnzAZ"), Some(1));
    assert_eq!(tests(b"[[{{]]}}"), Some(2));
    assert_eq!(tests(b"\0!#[]\xff"), Some(2));
    assert_eq!(tests(b"aacceeggiikkmmooqqss"), None);
}
