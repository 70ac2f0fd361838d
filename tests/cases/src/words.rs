//! Generates random sets of keys that resemble each other, and so are easy for a search to confuse.

use std::collections::BTreeSet;

use fastrand::Rng;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    Text(Vec<u8>),
    /// An inclusive range of chars or integers. Each end is an ordinal: its distance from the least
    /// value of the type.
    Range(u128, u128),
}

impl Key {
    pub fn folded(&self, ignore_case: bool) -> Self {
        match self {
            Self::Text(text) if ignore_case => Self::Text(text.to_ascii_lowercase()),
            other => other.clone(),
        }
    }
}

const ALPHABETS: [&str; 6] = [
    "abcdefghijklmnopqrstuvwxyz_",
    "ab",
    "\0a\u{1}",
    // This alphabet has pairs of bytes that differ by 0x20, as `a` and `A` do. `ignore_case` must
    // treat a pair as equal only if both bytes are letters.
    "aAzZ@`[{_\u{7f}\0 1\u{11}",
    "eEéÉ读😀\u{80}\u{202e}",
    "<>=!\"\\`'#,;\t",
];

/// Returns up to `count` distinct strings. Under `ignore_case` they differ in more than letter
/// case.
pub fn texts(rng: &mut Rng, count: usize, utf8: bool, ignore_case: bool) -> Vec<Key> {
    let alphabet = rng.choice(ALPHABETS).unwrap();
    let mut letters: Vec<Vec<u8>> = alphabet.chars().map(|char| char.to_string().into()).collect();
    if !utf8 {
        letters.extend([0x80, 0xC1, 0xE1, 0xFF].map(|byte| vec![byte]));
    }
    let run = |rng: &mut Rng, most: usize| -> Vec<&[u8]> {
        (0..rng.usize(..=most)).map(|_| &rng.choice(&letters).unwrap()[..]).collect()
    };
    let longest = if count <= 20 && rng.u8(..4) == 0 { 400 } else { 40 };
    let (stem, shape) = (run(rng, longest), rng.u8(..8));
    let (mut seen, mut keys) = (BTreeSet::new(), Vec::new());
    for _ in 0..4 * count {
        let cut = rng.usize(..=stem.len());
        let pieces = match if shape == 7 || count > 500 { rng.u8(..7) } else { shape } {
            0 => run(rng, 4),
            1 => run(rng, 10),
            2 => run(rng, longest),
            3 => [&stem[..], &run(rng, 3)].concat(),
            4 => [&run(rng, 3), &stem[..]].concat(),
            5 => [&stem[..cut], &run(rng, 1)].concat(),
            _ => {
                let mut changed = stem.clone();
                if let Some(piece) = changed.get_mut(cut) {
                    *piece = rng.choice(&letters).unwrap();
                }
                changed
            }
        };
        let key = Key::Text(pieces.concat());
        if keys.len() < count && seen.insert(key.folded(ignore_case)) {
            keys.push(key);
        }
    }
    keys
}

/// Returns up to `count` chars or integers, or ranges of them that do not overlap.
pub fn scalars(rng: &mut Rng, count: usize, key_type: &str, ranges: bool) -> Vec<Key> {
    let last = last_ordinal(key_type);
    let mut landmarks = vec![0, last, last / 2, last / 2 + 1, 0xD7FF, 0xE000, rng.u128(..=last)];
    landmarks.retain(|&ordinal| holds(key_type, ordinal));
    let spread = count as u128 * rng.choice([1, 4, 100]).unwrap();
    let (home, scatter) = (*rng.choice(&landmarks).unwrap(), rng.choice([0, 1, 4]).unwrap());
    let mut ordinals = BTreeSet::from([home]);
    for _ in 0..8 * count {
        let ordinal = match rng.u8(..4) {
            roll if roll >= scatter => {
                home.saturating_sub(spread / 2).saturating_add(rng.u128(..=spread))
            }
            0 | 1 => *rng.choice(&landmarks).unwrap(),
            _ => rng.u128(..=last),
        };
        if ordinals.len() < count * (1 + usize::from(ranges)) && holds(key_type, ordinal) {
            ordinals.insert(ordinal);
        }
    }
    let mut keys = Vec::new();
    while let Some(least) = ordinals.pop_first() {
        let greatest = if ranges && rng.bool() { ordinals.pop_first() } else { None };
        keys.push(Key::Range(least, greatest.unwrap_or(least)));
    }
    rng.shuffle(&mut keys);
    keys.truncate(count);
    keys
}

/// The distance from the least value of `key_type` to its greatest value. `usize` and `isize` count
/// as 32 bits, so that the cases also compile for 32-bit targets.
pub fn last_ordinal(key_type: &str) -> u128 {
    match key_type {
        "char" => char::MAX.into(),
        _ => u128::MAX >> (128 - key_type[1..].parse().unwrap_or(32)),
    }
}

pub fn holds(key_type: &str, ordinal: u128) -> bool {
    ordinal <= last_ordinal(key_type)
        && (key_type != "char" || !(0xD800..0xE000).contains(&ordinal))
}
