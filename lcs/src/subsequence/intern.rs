//! Interns tokens: gives each distinct token a number, so that the algorithms compare only
//! integers.
//!
//! The module has its own small hash table, because `alloc` has no hash map and tokens need not be
//! `Ord`. A dependency on hashbrown would lengthen this crate's build by more than half.

use alloc::{vec, vec::Vec};
use core::hash::{Hash, Hasher};

/// Gives each distinct token of one sequence a number, starting from 1. The numbers follow the
/// order of first appearance, so that results do not depend on the hash function. A token that is
/// not in the sequence gets 0, since it can match nothing.
pub(super) struct Interner<T> {
    /// An open-addressing table of token numbers, at most a quarter full.
    buckets: Vec<u32>,
    /// The hash and the token for number `n` are at index `n - 1`.
    tokens: Vec<(u64, T)>,
}

impl<T: Copy + Eq + Hash> Interner<T> {
    /// Builds an interner from `tokens`, which has `len` items. Returns the interner, and the
    /// number that it gave to each of those items.
    pub fn new(tokens: impl Iterator<Item = T>, len: usize) -> (Self, Vec<u32>) {
        let mut interner = Self { buckets: vec![0; 256], tokens: Vec::with_capacity(64) };
        let mut numbers = Vec::with_capacity(len);
        numbers.extend(tokens.map(|token| interner.insert(token)));
        (interner, numbers)
    }

    #[inline]
    pub fn get(&self, token: T) -> u32 {
        self.buckets[self.find(hash(token), token)]
    }

    /// Returns one flag for each token number, which says whether the number occurs in `other`. A
    /// token that is in only one sequence cannot be in a common subsequence, so the caller may
    /// remove it. That saves much work in a diff, where most changed lines are unique.
    pub fn shared(&self, other: &[u32]) -> Vec<bool> {
        let mut is_shared = vec![false; self.tokens.len() + 1];
        other.iter().for_each(|&number| is_shared[number as usize] = number != 0);
        is_shared
    }

    #[inline]
    fn insert(&mut self, token: T) -> u32 {
        let hash = hash(token);
        let bucket = self.find(hash, token);
        if self.buckets[bucket] != 0 {
            return self.buckets[bucket];
        }
        self.tokens.push((hash, token));
        let number = self.tokens.len() as u32;
        self.buckets[bucket] = number;
        if self.tokens.len() > self.buckets.len() / 4 {
            self.grow();
        }
        number
    }

    #[cold]
    fn grow(&mut self) {
        self.buckets = vec![0; self.buckets.len() * 4];
        for (number, &(hash, token)) in (1..).zip(&self.tokens) {
            let bucket = self.find(hash, token);
            self.buckets[bucket] = number;
        }
    }

    /// The bucket that holds `token`, or the empty one where it belongs.
    #[inline]
    fn find(&self, hash: u64, token: T) -> usize {
        let mut bucket = (hash >> (64 - self.buckets.len().trailing_zeros())) as usize;
        while self.buckets[bucket] != 0
            && self.tokens[self.buckets[bucket] as usize - 1] != (hash, token)
        {
            bucket = (bucket + 1) & (self.buckets.len() - 1);
        }
        bucket
    }
}

/// A fast multiplicative hash. Use its top bits, which are the best mixed.
#[inline]
pub(super) fn hash(token: impl Hash) -> u64 {
    let mut hasher = Multiplier(0);
    token.hash(&mut hasher);
    hasher.finish()
}

struct Multiplier(u64);

impl Hasher for Multiplier {
    #[inline]
    fn write_u64(&mut self, word: u64) {
        self.0 = (self.0.rotate_left(26) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    }

    #[inline]
    fn write_u32(&mut self, word: u32) {
        self.write_u64(word.into());
    }

    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        let mut rest = bytes;
        while let Some((word, after)) = rest.split_first_chunk() {
            self.write_u64(u64::from_le_bytes(*word));
            rest = after;
        }
        if !rest.is_empty() {
            self.write_u64(match bytes.last_chunk() {
                Some(&overlapping) => u64::from_le_bytes(overlapping),
                None => rest.iter().fold(1, |word, &byte| word << 8 | u64::from(byte)),
            });
        }
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}
