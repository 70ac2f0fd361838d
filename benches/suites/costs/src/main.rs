//! Fits the planner's costs, which are its estimates of the nanoseconds that each kind of work
//! takes. The data are the times that the suite `lookup` last measured. Also prints each plan's
//! estimated time beside its measured time.

use std::collections::BTreeMap;

use harness::{geometric_mean, print_table};
use obst_plan::{NANOSECONDS, Unpredictability, Work};

const SWEEPS: usize = 100_000;
/// The index of `Work::waits` in a `Kinds` array. This program does not fit the cost of a wait, but
/// copies it from the planner's current costs.
const WAITS: usize = 2;
const JUMPS: usize = 4;

/// A number for each kind of work, in the order of the fields of [`Work`].
type Kinds = [f64; 5];

/// The measurements of one search plan on one stream of words.
struct Sample {
    workload: String,
    plan: String,
    /// Whether the stream's words were drawn at random, and are not real text.
    drawn: bool,
    /// The nanoseconds that one search takes when the caller only adds up the values. The time of
    /// the calling loop itself has been subtracted.
    measured: f64,
    /// How many nanoseconds longer a search takes in the `dispatch` loop than in the `branch` loop.
    /// `dispatch` jumps to different code for each frequent key, while `branch` only tests whether
    /// the word is a key. This field is `None` if 5% or more of the words are keys that have no
    /// code of their own in `dispatch`.
    jump: Option<f64>,
    assumed: Unpredictability,
    /// Three predictions of the work in one search. The planner made them with the fields
    /// `(in_trees, elsewhere)` of `Unpredictability` set to `(0, 0)`, `(1, 0)` and `(0, 1)`. The
    /// work for any other setting is a linear combination of these three.
    works: [Kinds; 3],
}

impl Sample {
    fn new(row: Vec<String>) -> Self {
        let number =
            |column: usize| row[column].parse::<f64>().expect("the lookup suite writes numbers");
        Self {
            workload: row[..2].join(" "),
            plan: row[2].clone(),
            drawn: row[1] != "real",
            measured: number(3),
            jump: Some(number(4)).filter(|jump| jump.is_finite()),
            assumed: Unpredictability { in_trees: number(5), elsewhere: number(6) },
            works: [7, 12, 17].map(|first| std::array::from_fn(|kind| number(first + kind))),
        }
    }

    fn work(&self, kind: usize, unpredictability: Unpredictability) -> f64 {
        let [none, in_trees, elsewhere] = self.works.map(|work| work[kind]);
        none + unpredictability.in_trees * (in_trees - none)
            + unpredictability.elsewhere * (elsewhere - none)
    }

    /// Estimates the time that the field `measured` holds, given the `costs` of each kind of work.
    /// The estimate leaves out the caller's jump to separate code for each key. The loop that was
    /// timed only adds up values, so it makes no such jump.
    fn estimate(&self, costs: &Kinds, unpredictability: Unpredictability) -> f64 {
        (0..JUMPS).map(|kind| self.work(kind, unpredictability) * costs[kind]).sum()
    }

    fn error(&self, costs: &Kinds) -> f64 {
        self.estimate(costs, self.assumed) / self.measured - 1.0
    }
}

/// Finds the non-negative costs that minimise the sum of squared relative errors. Each step
/// optimises one cost while the others stay fixed.
fn fit_costs(drawn: &[&Sample]) -> Kinds {
    let mut costs = [0.0; 5];
    costs[WAITS] = NANOSECONDS.waits;
    for kind in (0..JUMPS).filter(|&kind| kind != WAITS).cycle().take(SWEEPS) {
        let (mut slope, mut curvature) = (0.0, f64::MIN_POSITIVE);
        for sample in drawn {
            let work = sample.work(kind, sample.assumed) / sample.measured;
            slope += work * sample.error(&costs);
            curvature += work * work;
        }
        costs[kind] = (costs[kind] - slope / curvature).max(0.0);
    }
    costs[JUMPS] = time_of_a_jump(drawn);
    costs
}

/// Returns the cost in nanoseconds of one mispredicted jump to the code for a key. Only the samples
/// whose plan has no tree are used. The sum of their `jump` times is divided by the number of jumps
/// that would be mispredicted if the words came in random order.
fn time_of_a_jump(samples: &[&Sample]) -> f64 {
    let hashes = samples.iter().filter(|sample| !sample.plan.contains("tree"));
    let pairs = hashes.filter_map(|sample| Some((sample.jump?, sample.works[2][JUMPS])));
    let (time, jumps) = pairs.fold((0.0, 0.0), |sum, pair| (sum.0 + pair.0, sum.1 + pair.1));
    time / jumps
}

/// Fits both factors of `Unpredictability` to the samples of real text.
///
/// `elsewhere` is the result of `time_of_a_jump` for real text, divided by its result for random
/// words. `in_trees` is the value that best predicts the ratio of a tree's time to a hash table's
/// time on the same text.
fn fit_unpredictability(text: &[&Sample], costs: &Kinds) -> Unpredictability {
    let elsewhere = time_of_a_jump(text) / costs[JUMPS];
    let error = |unpredictability: &Unpredictability| -> f64 {
        let log =
            |sample: &Sample| (sample.estimate(costs, *unpredictability) / sample.measured).ln();
        let pairs = text.windows(2).filter(|pair| pair[0].workload == pair[1].workload);
        pairs.map(|pair| (log(pair[0]) - log(pair[1])).powi(2)).sum()
    };
    let tried = (0..=100)
        .map(|percent| Unpredictability { in_trees: f64::from(percent) / 100.0, elsewhere });
    tried.min_by(|a, b| error(a).total_cmp(&error(b))).expect("some were tried")
}

fn header(cells: &[&str]) -> Vec<Vec<String>> {
    vec![cells.iter().map(|&cell| cell.to_owned()).collect()]
}

fn print_estimates(samples: &[Sample], costs: &Kinds) {
    let estimate = |sample: &Sample| sample.estimate(costs, sample.assumed);
    let mut rows = header(&["", "plan", "estimated", "measured"]);
    let mut kinds = BTreeMap::<String, Vec<&Sample>>::new();
    for sample in samples {
        let times = [estimate(sample), sample.measured].map(|time| format!("{time:.1}"));
        rows.push([[sample.workload.clone(), sample.plan.clone()], times].concat());
        let stream = if sample.drawn { "draws" } else { "real" };
        kinds.entry(format!("{stream}: {}", sample.plan)).or_default().push(sample);
    }
    print_table("Nanoseconds a search under the value caller, less the oracle's", &rows);

    let mut rows = header(&["plan", "tables", "estimated", "measured", "estimated / measured"]);
    for (plan, samples) in kinds {
        let mean = |of: &dyn Fn(&Sample) -> f64| geometric_mean(samples.iter().map(|s| of(s)));
        let ratios = || samples.iter().map(|sample| 1.0 + sample.error(costs));
        let (least, most) = (ratios().fold(f64::MAX, f64::min), ratios().fold(0.0, f64::max));
        rows.push(vec![
            plan,
            samples.len().to_string(),
            format!("{:.1}", mean(&estimate)),
            format!("{:.1}", mean(&|sample| sample.measured)),
            format!("{least:.2} to {most:.2}"),
        ]);
    }
    print_table("The same by kind of plan, as geometric means", &rows);
}

fn main() {
    let samples: Vec<_> =
        harness::read_result("plans", "lookup").into_iter().map(Sample::new).collect();
    let Work { operations, mispredictions, waits, cache_lines, jumps } = NANOSECONDS;
    let used = [operations, mispredictions, waits, cache_lines, jumps];
    print_estimates(&samples, &used);

    // Fit the costs only to streams of random keys. The planner estimates branch mispredictions
    // from word counts alone, as if the words came in random order. Real text has patterns that
    // cause fewer mispredictions, which would distort the fit.
    let drawn: Vec<_> = samples.iter().filter(|sample| sample.drawn).collect();
    let text: Vec<_> = samples.iter().filter(|sample| sample.assumed.in_trees < 1.0).collect();
    let fitted = fit_costs(&drawn);
    let mut rows = header(&["", "in use", "fitted"]);
    let mut row = |name: &str, used: f64, fitted: f64| {
        rows.push(vec![name.to_owned(), format!("{used:.2}"), format!("{fitted:.2}")]);
    };
    for (kind, name) in
        ["operation", "misprediction", "wait", "cache line", "jump"].into_iter().enumerate()
    {
        row(&format!("nanoseconds for one {name}"), used[kind], fitted[kind]);
    }
    let error =
        |costs| drawn.iter().map(|s| s.error(costs).abs()).sum::<f64>() / drawn.len() as f64;
    row("mean relative error on draws", error(&used), error(&fitted));
    if let Some(Sample { assumed, .. }) = text.first() {
        let unpredictability = fit_unpredictability(&text, &used);
        row(
            "unpredictability of running text, in trees",
            assumed.in_trees,
            unpredictability.in_trees,
        );
        row("the same elsewhere", assumed.elsewhere, unpredictability.elsewhere);
    }
    print_table("The constants `NANOSECONDS` and `IN_TEXT` of obst-plan", &rows);
}
