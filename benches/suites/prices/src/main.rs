//! Fits the planner's prices to the times that the suite `lookup` last measured, and sets the
//! estimates beside those times.

use std::collections::BTreeMap;

use harness::{geometric_mean, print_table};
use obst_plan::{NANOSECONDS, Work};

const NAMES: [&str; 5] = ["comparison", "load", "misprediction", "wait", "cache line"];
const SWEEPS: usize = 100_000;

/// One plan on one stream.
struct Sample {
    workload: String,
    plan: String,
    /// Whether the stream is random draws.
    drawn: bool,
    measured: f64,
    work: [f64; 5],
}

impl Sample {
    fn new(row: Vec<String>) -> Self {
        let number = |column: usize| row[column].parse().expect("the lookup suite writes numbers");
        let work = std::array::from_fn(|kind| number(4 + kind));
        Self {
            workload: row[..2].join(" "),
            plan: row[2].clone(),
            drawn: row[1] != "real",
            measured: number(3),
            work,
        }
    }

    fn estimate(&self, prices: &[f64; 5]) -> f64 {
        self.work.iter().zip(prices).map(|(work, price)| work * price).sum()
    }
}

/// The prices, none negative, with the least sum of squared relative errors. Each step gives one
/// price its best value for the others.
fn fit(samples: &[&Sample]) -> [f64; 5] {
    let mut prices = [0.0; 5];
    for kind in (0..prices.len()).cycle().take(SWEEPS) {
        let (mut slope, mut curvature) = (0.0, f64::MIN_POSITIVE);
        for sample in samples {
            let work = sample.work[kind] / sample.measured;
            slope += work * (sample.estimate(&prices) / sample.measured - 1.0);
            curvature += work * work;
        }
        prices[kind] = (prices[kind] - slope / curvature).max(0.0);
    }
    prices
}

fn main() {
    let samples: Vec<_> =
        harness::read_result("plans", "lookup").into_iter().map(Sample::new).collect();
    // Real text is more predictable than its counts can tell, so it would bend the prices.
    let drawn: Vec<_> = samples.iter().filter(|sample| sample.drawn).collect();
    let Work { comparisons, loads, mispredictions, waits, cache_lines } = NANOSECONDS;
    let (used, fitted) = ([comparisons, loads, mispredictions, waits, cache_lines], fit(&drawn));
    let header = |cells: &[&str]| vec![cells.iter().map(|&cell| cell.to_owned()).collect()];

    let mut rows = header(&["", "plan", "estimated", "measured"]);
    let mut kinds = BTreeMap::<String, Vec<&Sample>>::new();
    for sample in &samples {
        let times = [sample.estimate(&used), sample.measured].map(|time| format!("{time:.1}"));
        rows.push([[sample.workload.clone(), sample.plan.clone()], times].concat());
        let stream = if sample.drawn { "draws" } else { "real" };
        kinds.entry(format!("{stream}: {}", sample.plan)).or_default().push(sample);
    }
    print_table("Nanoseconds a search, value caller", &rows);

    let mut rows = header(&["plan", "tables", "estimated", "measured", "estimated / measured"]);
    for (plan, samples) in kinds {
        let mean = |of: &dyn Fn(&Sample) -> f64| geometric_mean(samples.iter().map(|s| of(s)));
        let ratios = || samples.iter().map(|sample| sample.estimate(&used) / sample.measured);
        let (least, most) = (ratios().fold(f64::MAX, f64::min), ratios().fold(0.0, f64::max));
        rows.push(vec![
            plan,
            samples.len().to_string(),
            format!("{:.1}", mean(&|sample| sample.estimate(&used))),
            format!("{:.1}", mean(&|sample| sample.measured)),
            format!("{least:.2} to {most:.2}"),
        ]);
    }
    print_table("The same by kind of plan, as geometric means", &rows);

    let error = |prices: &[f64; 5]| {
        let errors =
            drawn.iter().map(|sample| (sample.estimate(prices) / sample.measured - 1.0).abs());
        format!("{:.0}%", 100.0 * errors.sum::<f64>() / drawn.len() as f64)
    };
    let mut rows = header(&["", "in use", "fitted"]);
    for (kind, name) in NAMES.into_iter().enumerate() {
        rows.push(vec![
            name.to_owned(),
            format!("{:.3}", used[kind]),
            format!("{:.3}", fitted[kind]),
        ]);
    }
    rows.push(vec!["mean error on draws".to_owned(), error(&used), error(&fitted)]);
    print_table("Prices in nanoseconds; those in use are in obst-plan/src/time/work.rs", &rows);
}
