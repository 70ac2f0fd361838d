//! Draws `docs/speed.svg` from the latest results of the benchmark suites `lookup` and `lexer`.

use std::path::Path;

/// The panels of the chart. Each has a title, the name of the result file that it shows, and the
/// name of the suite that writes that file.
const PANELS: [(&str, &str, &str); 3] = [
    ("Looking up keywords", "keywords", "lookup"),
    ("Looking up in other tables", "tables", "lookup"),
    ("A whole lexer", "lexer", "lexer"),
];
const PANEL_WIDTH: usize = 280;
const LABEL_WIDTH: usize = 84;
const LONGEST_BAR: f64 = 150.0;
const ROW_HEIGHT: usize = 24;
const FIRST_ROW: usize = 72;

/// Returns each contender's time as a multiple of obst's, fastest first. If a rival has several
/// results, such as one for each of hashify's two macros, only the fastest is used.
fn bars(result: &str, suite: &str) -> Vec<(String, f64)> {
    let mut all = vec![("obst".to_owned(), 1.0)];
    for row in harness::read_result(result, suite) {
        let name = match row[0].as_str() {
            "hashify_fnc" => "hashify",
            "foldhash" => "HashMap",
            name => name,
        };
        all.push((name.replace('_', "-"), row[1].parse().expect("the suites write numbers")));
    }
    all.sort_by(|a, b| f64::total_cmp(&a.1, &b.1));
    let mut seen = std::collections::HashSet::new();
    all.retain(|(name, _)| seen.insert(name.clone()));
    all
}

fn panel(left: usize, title: &str, bars: &[(String, f64)]) -> String {
    let slowest = bars.iter().map(|bar| bar.1).fold(0.0, f64::max);
    let mut svg = format!("<text x='{}' y='60' font-weight='bold'>{title}</text>\n", left + 12);
    for (row, (name, time)) in bars.iter().enumerate() {
        let (x, y) = (left + LABEL_WIDTH, FIRST_ROW + row * ROW_HEIGHT);
        let (width, baseline) = ((LONGEST_BAR * time / slowest).round() as usize, y + 13);
        let fill = if name == "obst" { "#1f6feb" } else { "#afb8c1" };
        svg += &format!(
            "<text x='{}' y='{baseline}' text-anchor='end'>{name}</text>\
             <rect x='{x}' y='{y}' width='{width}' height='17' fill='{fill}'/>\
             <text x='{}' y='{baseline}'>{time:.2}</text>\n",
            x - 6,
            x + width + 5,
        );
    }
    svg
}

fn main() -> std::io::Result<()> {
    let (mut panels, mut rows) = (String::new(), 0);
    for (index, (title, result, suite)) in PANELS.into_iter().enumerate() {
        let bars = bars(result, suite);
        panels += &panel(index * PANEL_WIDTH, title, &bars);
        rows = rows.max(bars.len());
    }
    let (width, height) = (PANELS.len() * PANEL_WIDTH, FIRST_ROW + rows * ROW_HEIGHT + 8);
    let svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}' \
         viewBox='0 0 {width} {height}' font-family='sans-serif' font-size='13' fill='#1f2328'>\n\
         <rect width='{width}' height='{height}' rx='6' fill='#fff'/>\n\
         <text x='12' y='26' font-size='15'>Time taken, as a multiple of obst's. \
         Shorter is faster.</text>\n{panels}</svg>\n"
    );
    std::fs::write(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../docs/speed.svg"), svg)?;
    println!("wrote docs/speed.svg");
    Ok(())
}
