//! Times obst against rapidfuzz at finding the length of the longest common subsequence.

use crate::{against, duration, inputs};
use harness::{print_table, race};
use rapidfuzz::distance::lcs_seq;

/// The number of pairs of texts to time. There must be so many that the branch predictor cannot
/// memorise them.
fn pair_count(len: usize) -> usize {
    (20_000_000 / (len * len)).clamp(1, 4000)
}

/// Checks that obst and the rival agree on every pair, then times both.
fn compare<T>(
    pairs: &[(T, T)],
    ours: impl Fn(&T, &T) -> usize,
    theirs: impl Fn(&T, &T) -> usize,
) -> [String; 2] {
    assert!(pairs.iter().all(|(a, b)| ours(a, b) == theirs(a, b)), "the lengths differ");
    let seconds = race(
        if pairs.len() == 1 { 7 } else { 21 },
        &mut [
            Box::new(|| pairs.iter().map(|(a, b)| ours(a, b) as u64).sum()),
            Box::new(|| pairs.iter().map(|(a, b)| theirs(a, b) as u64).sum()),
        ],
    );
    let (ours, theirs) = (seconds[0] / pairs.len() as f64, seconds[1] / pairs.len() as f64);
    [duration(ours), against(ours, theirs)]
}

fn row(size: usize, left: [String; 2], right: [String; 2]) -> Vec<String> {
    [size.to_string()].into_iter().chain(left).chain(right).collect()
}

pub fn bytes() {
    let compare = |pairs: Vec<inputs::Pair<u8>>| {
        compare(&pairs, obst_lcs::len, |a, b| {
            lcs_seq::similarity(a.iter().copied(), b.iter().copied())
        })
    };
    let mut rows = vec![
        ["bytes", "unrelated: obst", "rapidfuzz", "1% apart: obst", "rapidfuzz"]
            .map(String::from)
            .into(),
    ];
    for len in [8, 16, 32, 64, 128, 256, 400, 520, 1000, 3000, 10_000, 100_000] {
        let count = pair_count(len);
        rows.push(row(
            len,
            compare(inputs::unrelated(len, count)),
            compare(inputs::related(len, count, len.div_ceil(100))),
        ));
    }
    print_table("Length", &rows);
}

pub fn chars() {
    let compare = |len: usize, respell: fn(u8) -> char| {
        let string = |bytes: &[u8]| bytes.iter().copied().map(respell).collect::<String>();
        let pairs: Vec<_> = inputs::unrelated(len, pair_count(len))
            .iter()
            .map(|(a, b)| (string(a), string(b)))
            .collect();
        compare(&pairs, obst_lcs::len, |a, b| lcs_seq::similarity(a.chars(), b.chars()))
    };
    let accented = |byte| if byte == b'e' { 'é' } else { char::from(byte) };
    let cyrillic = |byte: u8| match byte {
        b'a'..=b'z' => char::from_u32(u32::from('а') + u32::from(byte - b'a')).unwrap(),
        _ => char::from(byte),
    };
    let mut rows = vec![
        ["chars", "accented: obst", "rapidfuzz", "Cyrillic: obst", "rapidfuzz"]
            .map(String::from)
            .into(),
    ];
    rows.extend(
        [8, 64, 256, 1000, 10_000]
            .map(|len| row(len, compare(len, accented), compare(len, cyrillic))),
    );
    print_table("Length of unrelated texts that are not ASCII", &rows);
}

pub fn batch() {
    let mut rows = vec![["words", "obst", "rapidfuzz"].map(String::from).into()];
    for workload in ["rust", "sql", "css", "english"] {
        let keywords = harness::read_data(&format!("workloads/{workload}/keywords.tsv"));
        let words: Vec<&str> =
            keywords.lines().filter_map(|line| line.split('\t').next()).collect();
        let text = harness::read_data(&format!("workloads/{workload}/test.txt"));
        let queries: Vec<&str> = text.lines().take(1000).collect();

        let batch = obst_lcs::Batch::new(&words);
        let theirs = |query: &str| -> Vec<usize> {
            let comparator = lcs_seq::BatchComparator::new(query.chars());
            words.iter().map(|word| comparator.similarity(word.chars())).collect()
        };
        assert!(
            queries.iter().all(|query| batch.lens(query) == theirs(query)),
            "the lengths differ"
        );
        let total = |lens: &dyn Fn(&str) -> Vec<usize>| {
            queries.iter().map(|query| std::hint::black_box(lens(query)).len() as u64).sum()
        };
        let seconds = race(
            11,
            &mut [Box::new(|| total(&|query| batch.lens(query))), Box::new(|| total(&theirs))],
        );
        let (ours, theirs) = (seconds[0] / queries.len() as f64, seconds[1] / queries.len() as f64);
        rows.push(vec![
            format!("{} ({workload})", words.len()),
            duration(ours),
            against(ours, theirs),
        ]);
    }
    print_table("One word against many", &rows);
}
