//! The forms that a hash of some keys could take. None has a seed or pilots yet.

use obst_runtime::search::placement::Placement;
use obst_runtime::search::scalar_hash::ScalarHash;
use obst_runtime::search::text_hash::TextHash;

use super::function::Hash;
use super::lengths::Lengths;
use super::place::{FIRST_SEED, piloted};
use crate::searches::Searches;
use crate::size;

/// The sizes of a fingerprint.
const WORDS: [usize; 12] = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16];
const MOST_WORDS: usize = 16;
/// Up to this size, a sparse table with no pilots is worth the load that it saves.
const MOST_SPARSE_BYTES: usize = 8192;

/// Every design whose data, with the `used` bytes of other steps, is within the limit on size.
/// If there is none, the smallest.
pub fn designs(searches: &Searches<'_>, lengths: &Lengths, used: usize) -> Vec<Hash> {
    let set = &searches.workload.keys;
    let (keys, positions) = (searches.keys.len(), set.positions());
    let placement = piloted(keys);
    if !set.key_type.is_text() {
        let hash = Hash::Scalar(ScalarHash { positions, placement }, set.key_type.width());
        return vec![sparse_if_small(hash, keys)];
    }

    let widest = TextHash {
        words: MOST_WORDS,
        hashed_words: 1,
        usual_len: 1,
        short_keys: false,
        fold: set.options.ignore_case,
        positions,
        placement,
    };
    let telling = telling_words(searches, widest);
    let room = size::limit(set.keys.len(), lengths.at_least(size::SHORT_KEY + 1).bytes);
    let (mut designs, mut smallest) = (Vec::new(), (f64::INFINITY, Hash::Text(widest)));
    for words in WORDS {
        let apart = lengths.at_least(8 * words + 1);
        let hashed_words = telling.min(words + usize::from(apart.keys > 0.0));
        for usual_len in [1, 4, 8] {
            let short_keys = lengths.at_least(usual_len).keys < keys as f64;
            let hash = TextHash { words, hashed_words, usual_len, short_keys, ..widest };
            let hash = sparse_if_small(Hash::Text(hash), keys);
            let Placement { slots, buckets, .. } = hash.placement();
            let bytes = (used + slots * hash.slot_size() + 2 * buckets) as f64
                + (size::RECORD as f64 * apart.keys + apart.bytes);
            if bytes <= room {
                designs.push(hash);
            } else if bytes < smallest.0 {
                smallest = (bytes, hash);
            }
        }
        if apart.keys == 0.0 {
            break;
        }
    }
    if designs.is_empty() { vec![smallest.1] } else { designs }
}

/// With n² / 11 slots, one seed in some 250 gives each key a slot of its own.
fn sparse_if_small(hash: Hash, keys: usize) -> Hash {
    let slots = (keys.saturating_mul(keys) / 11).clamp(keys, keys << 8).next_power_of_two();
    if slots > MOST_SPARSE_BYTES / hash.slot_size() {
        return hash;
    }
    hash.with(Placement { seed: FIRST_SEED, slots, buckets: 1 })
}

/// The fewest words of a fingerprint that tell all keys apart, or one more than it can have.
/// Words are hashed in pairs.
fn telling_words(searches: &Searches<'_>, widest: TextHash) -> usize {
    let keys = searches.workload.keys.keys.as_slice();
    let mask = (2 * searches.keys.len()).next_power_of_two() - 1;
    let mut hashed_words = 1;
    'words: while hashed_words <= MOST_WORDS {
        let (hash, mut seen) = (TextHash { hashed_words, ..widest }, vec![0; mask + 1]);
        let seen = seen.as_mut_slice();
        for &key in &searches.keys {
            let wide = hash.hash(keys[key].key.text());
            let folded = (wide >> 64) as u64 ^ wide as u64;
            let (mark, mut at) = (folded | 1, (folded >> 16) as usize & mask);
            while seen[at] != 0 {
                if seen[at] == mark {
                    hashed_words = hashed_words / 2 * 2 + 2;
                    continue 'words;
                }
                at = (at + 1) & mask;
            }
            seen[at] = mark;
        }
        return hashed_words;
    }
    MOST_WORDS + 1
}
