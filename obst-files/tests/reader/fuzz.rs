//! Reads seeded random files. Set `OBST_FUZZ_ROUNDS` for a longer run.

use std::path::Path;

use fastrand::Rng;

use crate::{parse_keys, parse_profile};

const AWKWARD_KEYS: &str = "# , \" ; count 12 key word value name weight total if é #if ## -1 \
    0xFF a..=z % ' // 1e3 | \\ a,b x;y n";
const PIECES: [&str; 30] = [
    "\t",
    ",",
    ";",
    " ",
    "\n",
    "\n",
    "\r",
    "\"",
    "\"",
    "#",
    "# ",
    "1",
    "200",
    "0",
    ".",
    "%",
    "e",
    "-",
    "a",
    "é",
    "key",
    "count",
    "value",
    "\u{A0}",
    "\u{FEFF}",
    "\0",
    "      ",
    "\t1\n",
    "# obst dropped ",
    "# obst profile version 1",
];

fn seeds() -> impl Iterator<Item = Rng> {
    let rounds = std::env::var("OBST_FUZZ_ROUNDS").map_or(3000, |rounds| rounds.parse().unwrap());
    (0..rounds).map(Rng::with_seed)
}

fn jumble(rng: &mut Rng, most: usize) -> String {
    (0..rng.usize(..=most)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect()
}

#[test]
fn any_bytes_give_rows_or_an_error_on_a_real_line() {
    for mut rng in seeds() {
        let mut bytes = jumble(&mut rng, 24).into_bytes();
        if rng.u8(..8) == 0 {
            bytes.insert(rng.usize(..=bytes.len()), rng.u8(..));
        }
        let lines = 1 + bytes.iter().filter(|byte| b"\r\n".contains(byte)).count();
        let path = Path::new("fuzz");
        let errors = [parse_keys(path, &bytes).err(), parse_profile(path, &bytes).err()];
        for error in errors.into_iter().flatten().flatten() {
            assert!(error.line.is_none_or(|line| (1..=lines).contains(&line)), "{bytes:?}");
        }
    }
}

#[test]
fn awkward_keys_survive_in_any_row_and_layout() {
    for mut rng in seeds() {
        let mut keys: Vec<&str> = AWKWARD_KEYS.split(' ').collect();
        rng.shuffle(&mut keys);
        keys.truncate(rng.usize(1..6));
        let separator = ["\t", ",", ";", " "][rng.usize(..4)];
        let (width, quote_all) = (rng.usize(1..=3), rng.u8(..4) == 0);
        let cell = |text: &str| {
            let is_csv = width > 1 && matches!(separator, "," | ";");
            if quote_all || width > 1 && text.contains(separator) || is_csv && text == "\"" {
                format!("\"{}\"", text.replace('"', "\"\""))
            } else {
                text.to_owned()
            }
        };
        let mut lines = Vec::new();
        if width > 1 && rng.bool() {
            lines.push(["Key", "Count", "Value"][..width].join(separator));
        }
        let mut expected = Vec::new();
        for key in &keys {
            let (weight, value) = (rng.u64(..100), keys[rng.usize(..keys.len())]);
            // Keep `%` out of the first row's value, so that the rows do not all end in ` %`. If
            // they did, `5 %` would be read as a percentage, and not as a weight and a value.
            let value = if value == "%" && expected.is_empty() { "7" } else { value };
            lines
                .push([cell(key), cell(&weight.to_string()), cell(value)][..width].join(separator));
            let value = (width > 2).then(|| value.to_owned());
            expected.push((key.to_string(), (width > 1).then(|| weight.into()), value));
        }
        let text = lines.join(["\n", "\r\n", "\r"][rng.usize(..3)]);
        match parse_keys(Path::new("fuzz"), text.as_bytes()) {
            Ok(rows) => {
                let rows: Vec<_> =
                    rows.into_iter().map(|row| (row.key, row.weight, row.value)).collect();
                assert_eq!(rows, expected, "{text:?}");
            }
            // If most keys look like `a,b`, the reader may rightly take the list for a table with
            // bad weights.
            Err(_) if width == 1 && (keys.contains(&"a,b") || keys.contains(&"x;y")) => {}
            Err(errors) => panic!("{text:?}: {errors:?}"),
        }
    }
}
