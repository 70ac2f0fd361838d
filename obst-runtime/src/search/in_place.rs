//! The perfect hash table behind `lookup_in`. That method takes a text and the range of one word in
//! it, and looks up the word.
//!
//! Reading a short string of unknown length takes many instructions, because a load must not go
//! past the string's end. If the word is part of a longer text, a load may safely go past the
//! word's end. The fast path therefore loads a fixed number of bytes, called the *window*, from the
//! start of the word. It clears the bytes after the word with a mask, and compares the result with
//! one slot. No branch depends on whether the word is a key.
//!
//! The slow path handles two rare cases:
//!
//! - The word is so near the end of the text that the window would reach past that end.
//! - The word is longer than the window, but no longer than the longest key.
//!
//! A table's data is one array of bytes. It holds the slots, then the buckets, and then the text of
//! each key that is longer than the window. A slot has three fields:
//!
//! | size in bytes | if the key fits in the window | if the key is longer |
//! |---|---|---|
//! | the window's width | the key, padded with zeros | the key's offset and length, 4 bytes each |
//! | 1 | the key's length | 0 |
//! | 3 | the index of the key's entry | the index of the key's entry |
//!
//! The fast path never matches the slot of a long key. That slot's length byte is 0, so only the
//! empty word could match it. But the empty word's window is all zeros, and the slot's first field
//! is not.
//!
//! An unused slot is all zeros, so it too could match only the empty word. To prevent that match,
//! the slot that the empty word hashes to starts with the byte 1 if it is unused.

use super::fingerprint::{lower_simple, plain_digest, whole_digest};
use super::hint::cold_path;
use super::load::{read, read_before, read_bytes};
use super::placement::{Digest, Placement, SCATTER, Scheme, absorb, fastrange};
use super::text::{equal, lower};

/// The most 8-byte chunks that `lookup_in` loads from the start of a word in its fast path.
pub const MAX_WINDOW_CHUNKS: usize = 6;

/// A word, split into 8-byte chunks and padded with zeros. The word's length comes after the
/// chunks: if a hash table uses `n` chunks for each word, the length is at index `n`.
pub type WindowChunks = [u64; MAX_WINDOW_CHUNKS + 1];

/// Masks for a `u64`. The mask at index `40 + n` keeps the first `n` bytes and clears the others.
/// `n` ranges from -40 to 63: a negative `n` keeps no bytes, and 8 or more keeps them all.
const PREFIX_MASKS: &[u64; 104] = &{
    let mut masks = [0; 104];
    let mut index = 41;
    while index < 104 {
        masks[index] = masks[index - 1] << 8 | 0xFF;
        index += 1;
    }
    masks
};

/// The parameters of the hash table behind `lookup_in`. Generated code passes them as constants, so
/// the optimiser unrolls the loops over chunks and removes every branch on these fields.
#[derive(Clone, Copy)]
pub struct InPlaceHash {
    /// How many 8-byte chunks the fast path loads from the start of a word.
    pub chunks: usize,
    /// How many elements of a word's [`WindowChunks`] are hashed. The element after the word's
    /// bytes holds its length. The length is hashed only when the padding makes two keys look the
    /// same, as with `"a"` and `"a\0"`.
    pub hashed_chunks: usize,
    /// The length of the longest key.
    pub max_len: usize,
    /// The number of entries in the table, which is at least 1.
    pub positions: usize,
    /// Whether ASCII letters match in either case.
    pub fold: bool,
    /// Whether these keys can be lower-cased with `lower_simple`, which is faster than `lower`.
    pub simple_fold: bool,
    /// How a hash picks a slot. With `Scheme::Indexed`, the slot's index is read from one byte. The
    /// table then always has 256 slots, so that the index needs no bounds check.
    pub placement: Placement,
}

/// The result of comparing a word with one slot. Unlike an `Option`, a `Probe` holds a valid entry
/// index even after a miss. The caller can therefore load that entry's value first, and then choose
/// between a hit and a miss without a branch.
#[derive(Clone, Copy)]
pub struct Probe {
    /// The entry index that the slot holds.
    pub position: usize,
    /// Zero if the word equals the slot's key, and non-zero for a miss.
    pub difference: u64,
}

impl InPlaceHash {
    /// The fast path for looking up `text[span]`. Returns `None` if the caller must use the slow
    /// path, [`Self::probe_span`], instead.
    #[inline(always)]
    pub const fn probe_window(
        &self,
        data: &[u8],
        text: &[u8],
        span: &core::ops::Range<usize>,
    ) -> Option<Probe> {
        let width = 8 * self.chunks;
        // An invalid span needs no check of its own. If the span is reversed, `len` wraps around to
        // a huge number. If it ends outside the text, either this function returns `None` or `len`
        // exceeds `width`. No slot stores such a length, so the comparison with the slot fails.
        let len = span.end.wrapping_sub(span.start);
        // This tests `width < len && len <= max_len` with one comparison. If `width < len` had its
        // own branch, a word that is longer than every key would make that branch mispredict.
        if self.max_len > width && len.wrapping_sub(width + 1) < self.max_len - width {
            return None;
        }
        if text.len() < width || span.start > text.len() - width {
            return None;
        }
        let window = text.split_at(span.start).1;
        let mut chunks = [len as u64; MAX_WINDOW_CHUNKS + 1];
        let mut index = 0;
        while index < self.chunks {
            // Because of `% 64`, the mask is wrong for a word of 64 bytes or more. That is
            // harmless: the word's length is compared too, and no slot stores such a length.
            let mask = PREFIX_MASKS[40 + len % 64 - 8 * index];
            chunks[index] = self.fold_case(read::<8>(window, 8 * index)) & mask;
            index += 1;
        }
        Some(self.probe_chunks(data, &chunks))
    }

    /// The slow path for looking up `text[span]`. It accepts any span, and reads no byte of `text`
    /// outside the span.
    #[inline(always)]
    pub const fn probe_span(
        &self,
        data: &[u8],
        text: &[u8],
        span: core::ops::Range<usize>,
    ) -> Probe {
        let miss = Probe { position: 0, difference: 1 };
        if span.start > span.end || span.end > text.len() || span.end - span.start > self.max_len {
            return miss;
        }
        let word = text.split_at(span.end).0.split_at(span.start).1;
        if word.len() <= 8 * self.chunks {
            let mut chunks = [word.len() as u64; MAX_WINDOW_CHUNKS + 1];
            let mut index = 0;
            while index < self.chunks {
                chunks[index] = self.fold_case(padded_chunk(word, index));
                index += 1;
            }
            return self.probe_chunks(data, &chunks);
        }
        let slot = self.slot_offset(data, whole_digest(word, self.fold));
        let tail = read::<4>(data, slot + 8 * self.chunks);
        if tail % 256 != 0 || read::<4>(data, slot + 4) != word.len() as u64 {
            return miss;
        }
        let key = data.split_at(read::<4>(data, slot) as usize).1.split_at(word.len()).0;
        Probe { position: (tail >> 8) as usize, difference: !equal(word, key, self.fold) as u64 }
    }

    /// Returns `probe.position`, in a way that lets the optimiser prove that it is in bounds.
    ///
    /// Every slot holds a valid position, so the division at the end of this function never runs.
    /// Its purpose is to stop LLVM from adding a branch where the caller chooses between a hit and
    /// a miss.
    ///
    /// In a loop, LLVM turns a conditional move into a branch if the condition takes longer to
    /// compute than the operands. LLVM estimates an operand's time from the slowest path that
    /// computes it. The division makes the value of a hit look slow, so LLVM keeps the conditional
    /// move. `select_unpredictable` would have the same effect, but it needs Rust 1.88 and is not
    /// `const`.
    #[inline(always)]
    pub const fn position_in_bounds(&self, probe: Probe) -> usize {
        if probe.position < self.positions {
            return probe.position;
        }
        cold_path();
        (probe.difference as usize / probe.position) % self.positions
    }

    #[inline(always)]
    const fn probe_chunks(&self, data: &[u8], chunks: &WindowChunks) -> Probe {
        let slot = self.slot_offset(data, self.window_digest(chunks));
        let tail = slot + 8 * self.chunks;
        let mut difference = read::<1>(data, tail) ^ chunks[self.chunks];
        let mut index = 0;
        while index < self.chunks {
            difference |= read::<8>(data, slot + 8 * index) ^ chunks[index];
            index += 1;
        }
        // If every entry index fits in two bytes, load just those two bytes. Loading four bytes
        // would need a shift to remove the key's length.
        let position = if self.positions < 0xFFFF {
            read::<2>(data, tail + 1)
        } else {
            read::<4>(data, tail) >> 8
        };
        Probe { position: position as usize, difference }
    }

    #[inline(always)]
    const fn fold_case(&self, chunk: u64) -> u64 {
        match (self.fold, self.simple_fold) {
            (false, _) => chunk,
            (true, false) => lower(chunk),
            (true, true) => lower_simple(chunk),
        }
    }

    #[inline(always)]
    const fn window_digest(&self, chunks: &WindowChunks) -> Digest {
        let (mut digest, mut index) = ((0, 0), 0);
        while index < self.hashed_chunks {
            let second = if index + 1 < self.hashed_chunks { chunks[index + 1] } else { 0 };
            let pair = (chunks[index], second);
            digest = if index == 0 { pair } else { absorb(digest, pair) };
            index += 2;
        }
        digest
    }

    /// Returns the offset in `data` of the slot that `digest` hashes to.
    #[inline(always)]
    const fn slot_offset(&self, data: &[u8], digest: Digest) -> usize {
        let (hash, bucket) = self.placement.hash_and_bucket(digest);
        let pilot = match self.placement.scheme {
            Scheme::Piloted => read::<4>(data, self.buckets_offset() + 4 * bucket),
            _ => 0,
        };
        self.offset_of_hash(data, hash, pilot)
    }

    #[inline(always)]
    const fn offset_of_hash(&self, data: &[u8], hash: u32, pilot: u64) -> usize {
        let Placement { scheme, buckets, slots, .. } = self.placement;
        let slot = match scheme {
            Scheme::Indexed => data[self.buckets_offset() + fastrange(hash, buckets)] as usize,
            _ => fastrange(hash.wrapping_add(pilot as u32), slots),
        };
        slot * self.slot_size()
    }

    /// The size of one slot in bytes.
    #[inline(always)]
    pub const fn slot_size(&self) -> usize {
        8 * self.chunks + 4
    }

    /// The offset of the first bucket in the table's data.
    #[inline(always)]
    pub const fn buckets_offset(&self) -> usize {
        self.placement.slots * self.slot_size()
    }
}

// The functions below build a table. Generated source calls them in constants and must compile on
// Rust 1.63, so they use only features that are `const` in that version.
impl InPlaceHash {
    /// Returns the table's data with the buckets filled in, but with no keys in the slots.
    ///
    /// With `Scheme::Piloted`, the pilot of bucket `i` is `numbers[i]` times `SCATTER`. With
    /// `Scheme::Indexed`, `numbers[i]` is the bucket that points to slot `i`.
    pub const fn empty_data<const SIZE: usize>(&self, mut numbers: &[u32]) -> [u8; SIZE] {
        let mut data = [0; SIZE];
        let start = self.buckets_offset();
        let mut index = 0;
        while let [number, rest @ ..] = numbers {
            if let Scheme::Indexed = self.placement.scheme {
                data[start + *number as usize] = index as u8;
            } else {
                let at = start + 4 * index;
                [data[at], data[at + 1], data[at + 2], data[at + 3]] =
                    number.wrapping_mul(SCATTER).to_le_bytes();
            }
            numbers = rest;
            index += 1;
        }
        let empty_word = self.key_offset(&data, b"");
        data[empty_word] = 1;
        data
    }

    /// Reduces a key to its digest, the two integers that the hash function takes.
    pub const fn key_digest(&self, key: &[u8]) -> Digest {
        if key.len() > 8 * self.chunks {
            plain_digest(key, self.fold)
        } else {
            self.window_digest(&self.key_chunks(key))
        }
    }

    /// Returns the offset in `data` of the slot for `key`. `data` must already contain the buckets.
    pub const fn key_offset(&self, data: &[u8], key: &[u8]) -> usize {
        let (hash, bucket) = self.placement.hash_and_bucket(self.key_digest(key));
        let pilot = match self.placement.scheme {
            Scheme::Piloted => read_bytes::<4>(data, self.buckets_offset() + 4 * bucket),
            _ => 0,
        };
        self.offset_of_hash(data, hash, pilot)
    }

    /// Returns the contents of the slot for `key`, as little-endian `u64`s. The caller copies the
    /// first `slot_size()` bytes of them into the table. If the key is too long for a slot, the
    /// caller must also store the key's text at `offset` in the table's data.
    pub const fn key_slot(&self, key: &[u8], position: usize, offset: usize) -> WindowChunks {
        let mut slot = [0; MAX_WINDOW_CHUNKS + 1];
        if key.len() > 8 * self.chunks {
            slot[0] = offset as u64 | (key.len() as u64) << 32;
        } else {
            slot = self.key_chunks(key);
        }
        slot[self.chunks] |= (position as u64) << 8;
        slot
    }

    const fn key_chunks(&self, key: &[u8]) -> WindowChunks {
        let mut chunks = [0; MAX_WINDOW_CHUNKS + 1];
        let mut at = 0;
        while at < key.len() {
            let byte = if self.fold { key[at].to_ascii_lowercase() } else { key[at] };
            chunks[at / 8] |= (byte as u64) << (8 * (at % 8));
            at += 1;
        }
        chunks[self.chunks] = key.len() as u64;
        chunks
    }
}

/// Returns the eight bytes of `word` that start at `8 * index`. Bytes past the word's end are zero.
#[inline(always)]
const fn padded_chunk(word: &[u8], index: usize) -> u64 {
    let (start, len) = (8 * index, word.len());
    if len <= start {
        0
    } else if len >= 8 {
        let end = if len < start + 8 { len } else { start + 8 };
        read_before::<8>(word, end) >> (8 * (start + 8 - end))
    } else if len >= 4 {
        read::<4>(word, 0) | read::<4>(word, len - 4) << (8 * (len - 4))
    } else {
        let (middle, last) = (len / 2, len - 1);
        word[0] as u64 | (word[middle] as u64) << (8 * middle) | (word[last] as u64) << (8 * last)
    }
}
