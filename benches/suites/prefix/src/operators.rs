//! Times `longest_prefix` on the operators of real source files, against a `match` on slice
//! patterns.

use harness::{geometric_mean, print_table, read_data};

use crate::caller::{Pass, pass, time};

macro_rules! language {
    ($name:literal, { $($entries:tt)* }, { $($arms:tt)* }) => {{
        obst::table! { struct Operators: [u8] => u16 { $($entries)* } }
        let by_match: Pass<'_> = &|text| pass(text, |rest| match rest { $($arms)* _ => None });
        let by_obst: Pass<'_> = &|text| pass(text, |rest| match Operators::longest_prefix(rest) {
            Some((&value, len)) => Some((value, len)),
            None => None,
        });
        ($name, [by_match, by_obst])
    }};
}

pub fn run() {
    let mut rows = vec![["", "`match`", "obst", "speed"].map(String::from).to_vec()];
    let mut ratios = Vec::new();
    for (name, contenders) in include!(concat!(env!("OUT_DIR"), "/operators.rs")) {
        let [rival, obst] = time(&read_data(&format!("sources/{name}-operators.txt")), contenders);
        ratios.push(rival / obst);
        let speed = format!("{:.2}×", rival / obst);
        rows.push(vec![name.into(), format!("{rival:.1}"), format!("{obst:.1}"), speed]);
    }
    let mean = format!("{:.2}×", geometric_mean(ratios));
    rows.push(["geometric mean", "", "", &mean].map(String::from).to_vec());
    let build = if cfg!(debug_assertions) { "debug" } else { "release" };
    print_table(&format!("Operators in a {build} build, in nanoseconds each"), &rows);
}
