//! Defines a race, which times every contender in every loop of `callers` on one stream of words.

use std::collections::HashMap;
use std::hint::black_box;

use crate::callers::{self, Words};
use crate::{Contender, Stream, Workload};

const ROUNDS: usize = if cfg!(debug_assertions) { 5 } else { 21 };

type Oracle = fn(&[Option<u32>]) -> u64;

pub struct Race<'a> {
    pub workload: &'a Workload,
    pub stream: &'a Stream,
    /// Each contender's name, and its nanoseconds per word in each of the three timing loops.
    times: Vec<(&'static str, [f64; 3])>,
}

impl<'a> Race<'a> {
    /// Picks the contenders that were built for `workload` and `stream`, checks their answers, and
    /// times them.
    pub fn run(
        workload: &'a Workload,
        stream: &'a Stream,
        contenders: impl Iterator<Item = Contender>,
    ) -> Self {
        let words = &Words::new(&stream.test);
        let map: HashMap<&str, u32> = workload.keys.iter().map(String::as_str).zip(0..).collect();
        let plain = |word: &str| match workload.ignore_case {
            true => map.get(&*word.to_ascii_lowercase()).copied(),
            false => map.get(word).copied(),
        };
        // The "oracle" is a baseline that does no search. It reads each answer from this array, so
        // its time is a lower bound for the real contenders.
        let answers: Vec<Option<u32>> = words.texts.iter().map(|word| plain(word)).collect();
        let oracle: [Oracle; 3] = [
            |answers| callers::value(answers, |answer| answer),
            |answers| callers::branch(answers, |answer| answer),
            |answers| callers::dispatch(answers, |answer| answer),
        ];
        let (right, answers) = (oracle.map(|caller| caller(&answers)), &answers);

        let (mut names, mut runs) = (Vec::new(), Vec::<Box<dyn FnMut() -> u64>>::new());
        for Contender { name, callers, .. } in contenders.filter(|contender| {
            contender.workload == workload.name
                && contender.stream.is_none_or(|tuned| tuned == stream.name)
        }) {
            assert_eq!(callers.map(|caller| caller(words)), right, "{name} on {}", workload.name);
            names.push(name);
            runs.extend(callers.map(|caller| Box::new(move || caller(black_box(words))) as Box<_>));
        }
        names.push("oracle");
        runs.extend(oracle.map(|caller| Box::new(move || caller(black_box(answers))) as Box<_>));
        let seconds = harness::race(ROUNDS, &mut runs);
        let per_word = |seconds: f64| seconds * 1e9 / words.texts.len() as f64;
        let times = seconds.as_chunks().0.iter().map(|callers| callers.map(per_word));
        Self { workload, stream, times: names.into_iter().zip(times).collect() }
    }

    pub fn label(&self) -> String {
        match self.workload.keywords {
            true => self.workload.name.to_owned(),
            false => format!("{} {}", self.workload.name, self.stream.name),
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        self.times.iter().map(|&(name, _)| name)
    }

    /// The shortest time among the named contenders, or `None` if none of them ran.
    pub fn best(&self, names: &[&str], caller: usize) -> Option<f64> {
        let times = self.times.iter().filter(|(name, _)| names.contains(name));
        times.map(|(_, times)| times[caller]).reduce(f64::min)
    }

    /// The speed of the contender `ours`, divided by the speed of the fastest of `theirs`.
    pub fn ratio(&self, ours: &str, theirs: &[&str], caller: usize) -> Option<f64> {
        Some(self.best(theirs, caller)? / self.best(&[ours], caller)?)
    }
}
