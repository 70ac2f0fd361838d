//! `obst explain`, run as a user runs it.

mod common;

use common::Folder;
use serde_json::{Value, json};

const COMMAND: &str = "explain";

/// The example of an optimal search tree from Cormen, Leiserson, Rivest and Stein. The profile's
/// words that are not keys (`a`, `c`, `e` and so on) give the weights of the gaps around the keys.
const CLASSIC: [(&str, &[u8]); 2] = [
    ("keys", b"b\nd\nf\nh\nj"),
    ("profile", b"a 5\nb 15\nc 10\nd 10\ne 5\nf 5\ng 5\nh 10\ni 5\nj 20\nk 10"),
];
const TEXTBOOK: &str = "keys --profile profile --layout textbook";

impl Folder {
    #[track_caller]
    fn json(&self, arguments: &str) -> Value {
        serde_json::from_str(&self.result(&format!("{arguments} -f json"), b"")).unwrap()
    }

    fn warnings(&self, arguments: &str) -> String {
        let output = self.run(arguments, b"");
        assert!(output.status.success());
        String::from_utf8(output.stderr).unwrap()
    }
}

fn column(report: &Value, field: &str) -> Value {
    report["keys"].as_array().unwrap().iter().map(|key| key[field].clone()).collect()
}

fn numbered(keys: usize) -> Vec<u8> {
    (0..keys).flat_map(|key| format!("k{key:06}\t{}\n", keys - key).into_bytes()).collect()
}

#[test]
fn the_text_shows_the_tree_and_its_rivals() {
    let expected = r#"Read keys: one key on each line, no header; key in column 1, no weights, no values.
5 keys of type str; layout textbook
60.0% of searches find a key, going by the profile.

passing  weight  as    key
 100.0%      10  code  "d"
  30.0%      15  code  ├ < "b"
  60.0%      20  code  └ > "j"
  30.0%      10  code      └ < "h" (+1 below)

comparisons in a search            expected  worst
this plan                             2.350      4
balanced                              2.550      3
greedy                                2.650      5
entropy bound                         2.081

The tree is proven optimal.
Keys emitted as code: 5. As data: 0.
"#;
    let arguments = format!("{TEXTBOOK} --top 4");
    assert_eq!(Folder::with(&CLASSIC).result(&arguments, b""), expected);
}

#[test]
fn the_json_keeps_its_promise() {
    let folder = Folder::with(&[("keys", b"if 3\nelse 1"), ("new", b"else 1")]);
    let mut report = folder.json("keys --layout textbook --against new");
    let bound = report["comparisons"]["entropy_bound"].take().as_f64().unwrap();
    assert!((1.0..=1.25).contains(&bound));
    let expected = json!({
        "version": 1, "layout": "textbook", "front": null, "hit_rate": 1.0, "optimal": true,
        "comparisons": {
            "plan": { "expected": 1.25, "worst": 2 },
            "balanced": { "expected": 1.75, "worst": 2 },
            "greedy": { "expected": 1.25, "worst": 2 },
            "binary_search": { "expected": 1.75, "worst": 2 },
            "entropy_bound": null,
        },
        "against": { "current": 2.0, "retuned": 1.0, "pays": true },
        "keys": [
            { "key": "if", "weight": 3.0, "depth": 1, "less": 1, "greater": null, "code": true },
            { "key": "else", "weight": 1.0, "depth": 2, "less": null, "greater": null, "code": true },
        ],
    });
    assert_eq!(report, expected);
}

#[test]
fn the_tables_are_the_textbooks() {
    let folder = Folder::with(&CLASSIC);
    let text = folder.result(&format!("{TEXTBOOK} --tables"), b"");
    // The textbook by Cormen et al. gives 45, 90, 125, 175 and 275 for this row of costs. Its
    // figures are higher because it counts one more step for a search that finds no key.
    assert!(
        text.contains("cost    1    2    3    4    5\n   1   30   70  100  145  235\n"),
        "{text}"
    );
    assert!(text.contains("root  1  2  3  4  5\n   1  1  1  2  2  2\n"), "{text}");
    folder.fails("keys --tables -f svg", 2, "only for `--format text`");
    let large = Folder::with(&[("keys", &numbered(21))]);
    assert!(large.warnings("keys --layout textbook --tables").contains("leaves out 1 tree"));
}

#[test]
fn every_option_reaches_the_plan() {
    let folder = Folder::with(&[("keys", b"A 1\nb 2\nc 8"), ("chars", b"a..=z 5\n_ 1")]);
    let report = |options: &str| folder.json(&format!("keys --layout textbook {options}"));
    assert_eq!(column(&report(""), "depth"), json!([3, 2, 1]));
    assert_eq!(column(&report("--max-depth 2"), "depth"), json!([2, 1, 2]));
    assert_eq!(column(&report("--ignore-case"), "key"), json!(["a", "b", "c"]));
    assert_eq!(column(&report("--code-budget 0"), "code"), json!([false, false, false]));
    assert_eq!(report("--misses 33")["hit_rate"], 0.25);
    assert_eq!(report("--robust")["optimal"], false);
    assert!(folder.json("keys --layout hashed")["front"].as_str().unwrap().contains("hash"));
    assert_eq!(column(&folder.json("chars --key-type char"), "key"), json!(["'a'..='z'", "'_'"]));
}

#[test]
fn a_front_step_is_shown_beside_plain_binary_search() {
    let folder = Folder::with(&[("keys", b"a\nbb\nccc")]);
    let text = folder.result("keys --misses 0", b"");
    for line in ["a split by length", "length 2: \"bb\"", "no front step      1.667      2\n"] {
        assert!(text.contains(line), "{text}");
    }
}

#[test]
fn retuning_pays_only_on_other_text() {
    let folder = Folder::with(&[CLASSIC[0], CLASSIC[1], ("new", b"f 1"), ("alien", b"x 1")]);
    let against = |name: &str| folder.result(&format!("{TEXTBOOK} --against {name}"), b"");
    assert!(against("profile").ends_with("2.350.\nRe-tuning does not pay.\n"));
    assert!(against("new").ends_with("1.000.\nRe-tuning pays: it saves 75% of them.\n"));
    assert!(against("alien").ends_with("does not pay.\n"));
    for option in ["--profile", "--against"] {
        let warnings = folder.warnings(&format!("keys {option} alien"));
        assert_eq!(warnings.matches("warning: the profile alien has none of the keys").count(), 1);
    }
}

#[test]
fn faults_name_their_place_and_cure() {
    let folder = Folder::with(&[
        ("twice", b"if\n# note\nif"),
        ("ranges", b"1..=9 1\n5 1\n300 1"),
        ("many", "a\n".repeat(30).as_bytes()),
        CLASSIC[0],
    ]);
    folder.fails(
        "twice",
        1,
        "twice:3: the key \"if\" is given twice; remove one (the first is at twice:1)",
    );
    folder.fails("ranges --key-type u8", 1, "ranges:2: 5 overlaps 1..=9");
    folder.fails("ranges --key-type u8", 1, "ranges:3: this key does not fit in `u8`");
    folder.fails("many", 1, "many: and 19 more");
    folder.fails("keys --profile missing", 1, "missing: cannot read");
    folder.fails("keys --layout textbook --max-depth 2", 2, "`--max-depth` is 3");
    folder.fails("keys --robust", 2, "`--layout textbook`");
    folder.fails("keys --misses -1", 2, "cannot be negative");
    folder.fails("keys --key-type f32", 2, "integer type");
}

#[test]
fn keys_stay_text_in_every_format() {
    let keys =
        ["</text>", "a&amp;b", "\"", "\\N", "#35;", "\x1B[1m", "x\ny", "\u{FFFF}", "**a b**"];
    let rows: String = keys.map(|key| format!("\"{}\"\t1\n", key.replace('"', "\"\""))).concat();
    let folder = Folder::with(&[("keys", rows.as_bytes())]);
    assert_eq!(column(&folder.json("keys"), "key"), json!(keys));

    let [text, dot, mermaid, svg] = ["text", "dot", "mermaid", "svg"].map(|format| {
        let result = folder.result(&format!("keys -f {format}"), b"");
        assert!(!result.contains(|char: char| char.is_control() && char != '\n'), "{result}");
        result
    });
    let svg = roxmltree::Document::parse(&svg).unwrap();
    for spelled in keys.map(|key| format!("{key:?}")) {
        assert!(text.contains(&spelled));
        assert!(svg.descendants().any(|node| node.text() == Some(&spelled)), "{spelled}");
    }
    for label in [r#""\"a&amp;amp;b\"\n"#, r#""\"\\\"\"\n"#, r#""\"\\\\N\"\n"#] {
        assert!(dot.contains(label), "{label} in {dot}");
    }
    for label in
        ["\"#34;#35;35#59;#34;<br>", "\"#34;#42;#42;a#160;b#42;#42;#34;<br>", "x#92;#8288;ny"]
    {
        assert!(mermaid.contains(label), "{label} in {mermaid}");
    }
}

fn number(node: roxmltree::Node, attribute: &str) -> f64 {
    node.attribute(attribute).unwrap().parse().unwrap()
}

#[test]
fn thickness_follows_weight() {
    let svg = Folder::with(&CLASSIC).result(&format!("{TEXTBOOK} -f svg"), b"");
    let svg = roxmltree::Document::parse(&svg).unwrap();
    let lines = svg.descendants().filter(|node| node.has_tag_name("path"));
    let widths: Vec<f64> = lines.map(|line| number(line, "stroke-width")).collect();
    // The five edges carry 100, 30, 60, 30 and 15 searches.
    let [root, less, greater, below, leaf] = widths[..] else { panic!("{widths:?}") };
    assert!(root > greater && greater > less && less == below && below > leaf);
}

#[test]
fn no_key_is_drawn_over_another() {
    let mut random = fastrand::Rng::with_seed(1);
    for keys in [15, 52, 460] {
        let row =
            |key| format!("k{key}{}\t{}\n", "x".repeat(random.usize(..9)), 1 << random.u8(..12));
        let rows: String = (0..keys).map(row).collect();
        let folder = Folder::with(&[("keys", rows.as_bytes())]);
        let svg = folder.result("keys --layout textbook --top all -f svg", b"");
        let svg = roxmltree::Document::parse(&svg).unwrap();
        let frames: Vec<_> = (svg.descendants().filter(|node| node.has_tag_name("title")))
            .map(|title| title.next_sibling_element().unwrap())
            .map(|frame| ["x", "y", "width", "height"].map(|side| number(frame, side)))
            .collect();
        assert_eq!(frames.len(), keys);
        for (index, a) in frames.iter().enumerate() {
            let apart =
                |b: &[f64; 4]| (0..2).any(|i| a[i] + a[i + 2] < b[i] || b[i] + b[i + 2] < a[i]);
            assert!(frames[..index].iter().all(apart), "{a:?}");
        }
    }
}

#[test]
fn a_large_table_gives_a_short_report() {
    let folder = Folder::with(&[("keys", &numbered(20_000))]);
    let tree = folder.result("keys --layout textbook", b"");
    assert!(tree.lines().count() < 150 && tree.contains("Not proven optimal"), "{tree}");
    assert_eq!(folder.result("keys --layout hashed -f mermaid -o chart", b""), "");
    let chart = std::fs::read_to_string(folder.0.path().join("chart")).unwrap();
    // By default, Mermaid refuses a chart of more than 50,000 characters.
    assert!(chart.len() < 50_000 && chart.contains(" more keys in "), "{chart}");
}

#[test]
fn nothing_to_show_is_no_fault() {
    let folder = Folder::with(&[("none", b"key,weight\n"), ("zero", b"a 0\nb 0")]);
    assert_eq!(folder.warnings("none"), "warning: none has no keys\n");
    for format in ["text", "json", "dot", "mermaid", "svg"] {
        for arguments in ["none", "zero", "zero --top 0", "zero --misses 1"] {
            let result = folder.result(&format!("{arguments} -f {format}"), b"");
            assert!(!["NaN", "inf", "-0."].iter().any(|odd| result.contains(odd)), "{result}");
        }
    }
}

#[test]
fn the_first_line_says_how_the_file_was_read() {
    let folder = Folder::with(&[("k.csv", b"Word;FreqCount;doc_count;Kind\nif;5;1;If")]);
    folder.fails("k.csv", 1, "choose one, as in `--weight-column FreqCount`");
    folder.fails("k.csv --key-column 0", 2, "numbered from 1");
    let text = folder.result("k.csv --weight-column FreqCount --value-column 4", b"");
    let expected = "Read k.csv: separated by semicolons, header on line 1; key in column 1 \
        (\"Word\"), weight in column 2 (\"FreqCount\"), value in column 4 (\"Kind\").";
    assert_eq!(text.lines().next(), Some(expected));
    let list = Folder::with(&[("k", b"if\n// loops\nfor")]);
    assert!(list.warnings("k").starts_with("warning: k:2: `// loops` was read as a comment"));
}

#[test]
fn a_dash_is_standard_input() {
    let folder = Folder::with(&CLASSIC);
    let text = folder.result("-", b"   5 if\n   3 else\n");
    let expected = "Read standard input: separated by spaces, no header; key in column 2, weight";
    assert!(text.starts_with(expected), "{text}");
    assert!(folder.result("keys --profile -", b"b 1").contains("going by the profile"));
    folder.fails("- --profile -", 2, "only one of the inputs");
}

#[test]
fn the_format_follows_the_extension() {
    let folder = Folder::with(&CLASSIC);
    for (file, format) in
        [("t.svg", "svg"), ("t.JSON", "json"), ("t.gv", "dot"), ("t.mmd", "mermaid"), ("t", "text")]
    {
        folder.result(&format!("keys -o {file}"), b"");
        let written = std::fs::read_to_string(folder.0.path().join(file)).unwrap();
        assert_eq!(written, folder.result(&format!("keys -f {format}"), b""));
    }
    folder.result("keys -f json -o t.svg", b"");
    assert!(std::fs::read(folder.0.path().join("t.svg")).unwrap().starts_with(b"{"));
    folder.fails("keys -o t.png", 2, "`dot -Tpng`");
}

#[cfg(unix)]
#[test]
fn no_input_is_overwritten_under_any_name() {
    let folder = Folder::with(&CLASSIC);
    let path = |name| folder.0.path().join(name);
    std::os::unix::fs::symlink("keys", path("soft")).unwrap();
    std::fs::hard_link(path("keys"), path("hard")).unwrap();
    for output in ["keys", "./keys", "soft", "hard", "profile"] {
        for option in ["--profile", "--against"] {
            folder.fails(
                &format!("keys {option} profile -o {output}"),
                2,
                "an input and the output",
            );
        }
    }
    let redirected =
        folder.command("- -o keys").stdin(std::fs::File::open(path("keys")).unwrap()).output();
    assert_eq!(redirected.unwrap().status.code(), Some(2));
    for (name, bytes) in CLASSIC {
        assert_eq!(std::fs::read(path(name)).unwrap(), bytes);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn input_past_a_limit_is_refused_in_little_memory() {
    let folder = Folder::with(&[
        ("line", "a,".repeat(50_000_000).as_bytes()),
        ("wide", format!("{}\n", "a,".repeat(1_000_000)).repeat(4).as_bytes()),
    ]);
    for (file, cause) in [("line", "over the limit of 4 MiB"), ("wide", "1000000 cells")] {
        let script = format!("ulimit -v 400000; exec \"$0\" explain {file}");
        let mut shell = std::process::Command::new("sh");
        let shell = shell.current_dir(&folder.0).args(["-c", &script, env!("CARGO_BIN_EXE_obst")]);
        let message = String::from_utf8(shell.output().unwrap().stderr).unwrap();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn the_choice_is_shown_beside_the_other_plans() {
    let folder = Folder::with(&[
        ("plain", b"get\nput\npost\nhead\ntrace"),
        ("heavy", b"if 9\nfn 3\nin 2\nas 1"),
    ]);
    let text = folder.result("plain", b"");
    assert!(
        text.ends_with("The plan is a hash, because it is estimated to be the quickest.\n"),
        "{text}"
    );
    assert!(text.contains("\na tree for each length  "), "{text}");
    let [plain, heavy] = ["plain", "heavy"].map(|file| folder.json(file));
    assert_eq!([&plain["layout"], &heavy["layout"]], ["hashed", "tree"]);
    let time = |plan: usize| plain["plans"][plan]["nanoseconds"].as_f64().unwrap();
    assert!(plain["plans"][0]["name"] == "a hash" && time(0) < time(1));
}

#[test]
fn retuning_is_judged_by_time() {
    let keys = b"aa\nbb\ncc\ndd\nee\nff\ngg\nhh";
    let folder = Folder::with(&[
        ("keys", keys),
        ("old", b"aa 200\nbb 10\ncc 5\nname 4000"),
        ("new", b"hh 200\ngg 10\nff 5\nname 4000"),
        ("flat", b"aa 5\nbb 5\ncc 5\ndd 5\nee 5\nff 5\ngg 5\nhh 5"),
    ]);
    let against =
        |name: &str| folder.json(&format!("keys --profile old --against {name}"))["against"].take();
    // Re-tuning saves over half of the comparisons. Even so, the report's `pays` field says that
    // re-tuning is not worthwhile, because comparisons take only a small part of a search's time.
    let new = against("new");
    assert!(new["retuned"].as_f64().unwrap() < 0.5 * new["current"].as_f64().unwrap(), "{new}");
    assert_eq!([&new["pays"], &against("flat")["pays"]], [false, true]);
    let text = folder.result("keys --profile old --against flat", b"");
    assert!(text.contains("That one is a hash.\nRe-tuning pays: it saves "), "{text}");
}

#[test]
fn rust_source_is_no_key_file() {
    let folder = Folder::with(&[("t.rs", b"obst::table! { struct T: str { \"a\" } }\n")]);
    let said = String::from_utf8(folder.run("t.rs", b"").stderr).unwrap();
    assert!(said.contains("t.rs is read as a list of keys, not as Rust"), "{said}");
}

#[test]
fn a_plan_with_a_prefilter_keeps_its_released_name_in_the_json() {
    let folder = Folder::with(&[("keys", b"if 9\nfn 3\nin 2\nas 1\nwhile 1\nreturn 1")]);
    let json = folder.json("keys");
    let plans = json["plans"].as_array().unwrap();
    assert!(plans.iter().any(|plan| plan["name"] == "a sieve, then a hash"), "{plans:?}");
}
