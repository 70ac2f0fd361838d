//! Builds the pairs of texts that the contenders compare.

use fastrand::Rng;

pub type Pair<T> = (Vec<T>, Vec<T>);

/// A workload's stream of words.
pub fn text(workload: &str) -> Vec<u8> {
    harness::read_data(&format!("workloads/{workload}/test.txt")).into_bytes()
}

/// Returns `count` pairs of texts of `len` bytes. One text is English, and the other is the words
/// of a Rust program.
pub fn unrelated(len: usize, count: usize) -> Vec<Pair<u8>> {
    let (english, rust) = (text("english"), text("rust"));
    let mut rng = Rng::with_seed(len as u64);
    let mut cut = |text: &[u8]| text[rng.usize(..text.len() - len)..][..len].to_vec();
    (0..count).map(|_| (cut(&english), cut(&rust))).collect()
}

/// Returns `count` pairs of texts. Each pair has an English text of `len` bytes, and a copy of that
/// text with `edits` random edits.
pub fn related(len: usize, count: usize, edits: usize) -> Vec<Pair<u8>> {
    let mut rng = Rng::with_seed(edits as u64);
    let with_copy = |(text, _): Pair<u8>| {
        let copy = edited(&text, edits, &mut rng);
        (text, copy)
    };
    unrelated(len, count).into_iter().map(with_copy).collect()
}

/// Deletes, inserts or replaces a token at each of `edits` random places.
pub fn edited<T: Copy>(tokens: &[T], edits: usize, rng: &mut Rng) -> Vec<T> {
    let mut copy = tokens.to_vec();
    for _ in 0..edits {
        let (place, token) = (rng.usize(..copy.len()), tokens[rng.usize(..tokens.len())]);
        match rng.u8(..3) {
            0 => drop(copy.remove(place)),
            1 => copy.insert(place, token),
            _ => copy[place] = token,
        }
    }
    copy
}
