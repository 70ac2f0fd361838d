//! Generates the random tables. The build script of `tests/random` and its tests each call this
//! code, and get the same list because they use the same seed.

use fastrand::Rng;

use crate::words::{self, Key};

/// How many of a table's keys are also searched for at compile time.
pub const CONST_KEYS: usize = 3;

const SCALARS: [&str; 13] = [
    "char", "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize",
];
const LAYOUTS: [&str; 4] = ["auto", "tree", "textbook", "hashed"];
const WAYS: [Way; 4] = [Way::Table, Way::KeyFile, Way::Derive, Way::Match];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    Table,
    KeyFile,
    Derive,
    Match,
}

pub struct Case {
    pub way: Way,
    pub key_type: &'static str,
    /// The keys of each entry, with their weights.
    pub entries: Vec<Vec<(Key, u64)>>,
    pub layout: &'static str,
    pub ignore_case: bool,
    pub robust: bool,
    pub misses: Option<u64>,
    pub max_depth: Option<usize>,
    pub code_budget: Option<usize>,
    pub profile: Option<Vec<(Key, u64)>>,
}

/// The value of `OBST_SEED`, or 0. The variable is read at compile time, so that changing it makes
/// the build script write new tables.
pub fn seed() -> u64 {
    option_env!("OBST_SEED").map_or(0, |seed| seed.parse().expect("OBST_SEED must be a number"))
}

pub fn all() -> Vec<Case> {
    let rng = &mut Rng::with_seed(seed());
    let mut cases = Vec::new();
    for layout in LAYOUTS {
        for way in WAYS {
            for size in [0, 1, 2, 3, 8, 20, 60] {
                // A `match` or a key file gets at least one key. A `match` with no key is an error,
                // and an empty key file causes a warning.
                let size = size.max(usize::from(matches!(way, Way::Match | Way::KeyFile)));
                let scalar = rng.choice(SCALARS).unwrap();
                for key_type in ["str", "[u8]", scalar] {
                    cases.push(Case::random(rng, way, key_type, layout, size));
                }
            }
        }
        for (key_type, size) in SCALARS.map(|scalar| (scalar, 30)).into_iter().chain([
            ("str", 300),
            ("[u8]", 700),
            ("str", 3000),
            ("u64", 150),
            ("char", 400),
            ("i64", 1500),
        ]) {
            let way = rng.choice(WAYS).unwrap();
            cases.push(Case::random(rng, way, key_type, layout, size));
        }
    }
    // These tables leave the planner free to choose any search: they set no `robust`, `max_depth`
    // or `code_budget`. In some, all keys have equal weights. In the others, one or two keys are
    // far more frequent than the rest.
    for key_type in ["str", "[u8]", "str", "char", "u16", "i64", "u128"] {
        for (size, heavy, misses) in
            [(12, 0, None), (300, 0, None), (40, 1, Some(0)), (200, 2, Some(0)), (300, 2, None)]
        {
            let mut case = Case::random(rng, Way::Table, key_type, "auto", size);
            (case.robust, case.max_depth, case.code_budget) = (false, None, None);
            (case.profile, case.misses) = (None, misses);
            for (rank, (_, weight)) in case.entries.iter_mut().flatten().enumerate() {
                *weight = if rank < heavy { [5000, 400][rank] } else { 1 };
            }
            cases.push(case);
        }
    }
    // Evenly spaced keys, `n << shift`, make the planner add a mixing step to the hash function.
    // Each `(count, shift)` below was also chosen so that some keys hash to the same slot.
    for (count, shift) in [(700, 8), (384, 45)] {
        let mut spaced = Case::random(rng, Way::Table, "u64", "hashed", 0);
        let key = |n: u128| vec![(Key::Range(n << shift, n << shift), 1)];
        spaced.entries = (0..count).map(key).collect();
        (spaced.max_depth, spaced.code_budget) = (None, None);
        cases.push(spaced);
    }
    cases
}

impl Case {
    fn random(
        rng: &mut Rng,
        way: Way,
        key_type: &'static str,
        layout: &'static str,
        size: usize,
    ) -> Self {
        let is_text = matches!(key_type, "str" | "[u8]");
        let (ignore_case, profiled) = (is_text && rng.u8(..5) < 2, rng.u8(..4) == 0);
        // Keys that go into a file must be valid UTF-8.
        let utf8 = key_type == "str" || profiled || way == Way::KeyFile;
        let some_keys = |rng: &mut Rng, ranges| match is_text {
            true => words::texts(rng, size, utf8, ignore_case),
            false => words::scalars(rng, size, key_type, ranges),
        };
        let ranges = layout != "hashed" && rng.bool();
        let keys = some_keys(rng, ranges);
        let profile = (profiled && !keys.is_empty()).then(|| {
            let hits = keys.iter().step_by(rng.usize(1..3)).map(|key| match *key {
                Key::Range(least, _) => Key::Range(least, least),
                Key::Text(_) => key.clone(),
            });
            let words: Vec<_> = hits.chain(some_keys(rng, false)).collect();
            words.into_iter().map(|word| (word, rng.u64(1..1000))).collect()
        });

        let least_depth = (keys.len() + 1).next_power_of_two().ilog2() as usize;
        let ordered = layout == "textbook" || (layout != "hashed" && !is_text);
        let robust = ordered && rng.u8(..6) == 0;
        Self {
            way,
            key_type,
            entries: entries(rng, keys, way != Way::KeyFile),
            layout,
            ignore_case,
            robust,
            misses: rng.choice([None, None, Some(0), Some(500), Some(u64::MAX)]).unwrap(),
            max_depth: (!robust && rng.u8(..6) == 0).then(|| least_depth + rng.usize(..3)),
            code_budget: (rng.u8(..3) == 0).then(|| rng.choice([0, 1, 3, 10]).unwrap()),
            profile,
        }
    }

    pub fn is_text(&self) -> bool {
        matches!(self.key_type, "str" | "[u8]")
    }

    /// Returns each key as it was declared, with its weight and the position of its entry.
    pub fn keys(&self) -> impl Iterator<Item = (&Key, u64, usize)> {
        let entries = self.entries.iter().enumerate();
        entries.flat_map(|(position, keys)| {
            keys.iter().map(move |(key, weight)| (key, *weight, position))
        })
    }
}

fn entries(rng: &mut Rng, keys: Vec<Key>, aliases: bool) -> Vec<Vec<(Key, u64)>> {
    let (spread, aliases) = (rng.u8(..6), aliases && rng.bool());
    let mut entries: Vec<Vec<_>> = Vec::new();
    for key in keys {
        let weight = match spread {
            0 => 0,
            1 => 1,
            2 => rng.u64(..3) * rng.u64(..3),
            3 => rng.u64(..1000),
            4 => 1 << rng.u8(..64),
            _ => u64::MAX - rng.u64(..2),
        };
        match entries.last_mut() {
            Some(entry) if aliases && rng.u8(..4) == 0 => entry.push((key, weight)),
            _ => entries.push(vec![(key, weight)]),
        }
    }
    entries
}
