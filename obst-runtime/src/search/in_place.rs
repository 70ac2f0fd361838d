//! The perfect hash table behind `lookup_in`, which looks a word up where it stands in its text.
//!
//! Reading a short string of unknown length takes many instructions, because a load must not go past
//! the string's end. Inside a longer text, that limit is gone. So the fast path loads a *window*
//! of a fixed width from the word's start, clears the bytes after the word with a mask, and compares
//! the result with one slot. No branch depends on whether the word is a key.
//!
//! The slow path takes the two rare cases: a word so near the end of the text that no window fits,
//! and a word that is longer than the window but may still be a key.
//!
//! A table's data is one array of bytes: the slots, the buckets, and then the keys that are longer
//! than the window.
//!
//! | bytes of a slot | for a key that fits in the window | for a longer key |
//! |---|---|---|
//! | the window's width | the key, padded with zeros | its offset and its length, four bytes each |
//! | 1 | its length | 0 |
//! | 3 | its position | its position |
//!
//! The fast path never matches the slot of a long key: only the empty word has the length 0, and
//! the window of that word is all zeros. For the same reason, an empty slot can be all zeros. The
//! exception is the slot that the empty word hashes to, whose first byte is 1 unless it has a key.

use super::fingerprint::{lower_simple, plain_digest, whole_digest};
use super::hint::cold_path;
use super::load::{read, read_before, read_bytes};
use super::placement::{Digest, Placement, SCATTER, Scheme, absorb, fastrange};
use super::text::{equal, lower};

/// The widest window, in chunks of eight bytes.
pub const MAX_WINDOW_CHUNKS: usize = 6;

/// The chunks of a word's window, followed by the word's length.
pub type WindowChunks = [u64; MAX_WINDOW_CHUNKS + 1];

/// The entry at `40 + n` keeps the first `n` bytes of a chunk, for `n` from -40 to 63.
const PREFIX_MASKS: &[u64; 104] = &{
    let mut masks = [0; 104];
    let mut index = 41;
    while index < 104 {
        masks[index] = masks[index - 1] << 8 | 0xFF;
        index += 1;
    }
    masks
};

/// The parameters of a table. They are constants at each call, so the optimiser unrolls the loops
/// over chunks and removes the tests of these fields.
#[derive(Clone, Copy)]
pub struct InPlaceHash {
    /// The width of the window, in chunks.
    pub chunks: usize,
    /// How many of the [`WindowChunks`] are hashed. The length is hashed only if two keys differ
    /// in nothing but trailing zero bytes.
    pub hashed_chunks: usize,
    /// The length of the longest key.
    pub max_len: usize,
    /// The number of entries, which is at least 1.
    pub positions: usize,
    /// Whether ASCII letters match in either case.
    pub fold: bool,
    /// Whether the faster `lower_simple` is enough to fold the case of these keys.
    pub simple_fold: bool,
    /// How a key finds its slot. An indexed table always has 256 slots, so that the byte in a
    /// bucket needs no bounds check.
    pub placement: Placement,
}

/// The result of comparing a word with one slot. Unlike an `Option`, it has a position for a miss
/// too, so that the caller can choose its answer without a branch.
#[derive(Clone, Copy)]
pub struct Probe {
    /// The position in the slot.
    pub position: usize,
    /// Zero if the word is the slot's key.
    pub difference: u64,
}

impl InPlaceHash {
    /// The fast path. It returns `None` if the word needs [`Self::probe_span`].
    #[inline(always)]
    pub const fn probe_window(
        &self,
        data: &[u8],
        text: &[u8],
        span: &core::ops::Range<usize>,
    ) -> Option<Probe> {
        let width = 8 * self.chunks;
        // A span that is reversed, or ends outside the text, gets a length that no slot has.
        let len = span.end.wrapping_sub(span.start);
        // This is `width < len && len <= max_len` as one comparison. With two, a word that is longer
        // than every key would mispredict the first.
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
            // From 64 bytes on, the mask is wrong. Such a word still misses, by its length.
            let mask = PREFIX_MASKS[40 + len % 64 - 8 * index];
            chunks[index] = self.fold_case(read::<8>(window, 8 * index)) & mask;
            index += 1;
        }
        Some(self.probe_chunks(data, &chunks))
    }

    /// The slow path, which takes any span and reads nothing outside it.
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

    /// The position of a probe, in a form that the optimiser knows to be in bounds.
    ///
    /// Every slot holds a valid position, so the division never runs. It is here for LLVM, which
    /// turns a conditional move in a loop into a branch when the condition takes longer to compute
    /// than the operands. LLVM goes by the slowest path to each operand, so the division makes the
    /// found value look slow, and the caller's choice between a hit and a miss stays branch-free.
    /// `select_unpredictable` says the same directly, but needs Rust 1.88 and is not `const`.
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
        // Loading two bytes saves a shift.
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

    /// Where in `data` the slot of a digest starts.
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

    /// The bytes of one slot.
    #[inline(always)]
    pub const fn slot_size(&self) -> usize {
        8 * self.chunks + 4
    }

    /// Where in the data the buckets start.
    #[inline(always)]
    pub const fn buckets_offset(&self) -> usize {
        self.placement.slots * self.slot_size()
    }
}

// These functions build a table. Generated source calls them in constants, so they use only what
// is `const` on Rust 1.63.
impl InPlaceHash {
    /// The data of a table before any key is added.
    ///
    /// Under the piloted scheme, `numbers` has each bucket's pilot, as a multiple of `SCATTER`. Under
    /// the indexed scheme, it has each slot's bucket.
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

    /// The digest of a key.
    pub const fn key_digest(&self, key: &[u8]) -> Digest {
        if key.len() > 8 * self.chunks {
            plain_digest(key, self.fold)
        } else {
            self.window_digest(&self.key_chunks(key))
        }
    }

    /// Where in `data` the slot of a key starts. The buckets must be in `data` already.
    pub const fn key_offset(&self, data: &[u8], key: &[u8]) -> usize {
        let (hash, bucket) = self.placement.hash_and_bucket(self.key_digest(key));
        let pilot = match self.placement.scheme {
            Scheme::Piloted => read_bytes::<4>(data, self.buckets_offset() + 4 * bucket),
            _ => 0,
        };
        self.offset_of_hash(data, hash, pilot)
    }

    /// The slot of a key, as little-endian chunks of which the last is only half used. If the key
    /// is longer than the window, the caller stores it at `offset`.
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

/// The chunk at `index` of a word that is padded with zeros.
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
