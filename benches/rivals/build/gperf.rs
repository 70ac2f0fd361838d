//! Runs gperf and translates its hash function to Rust. The compiler can then inline gperf's
//! lookup, as it does the lookups of the other tables.

use std::io::{Error, Result, Write};
use std::process::{Command, Stdio};

/// The hash function that gperf chose. It uses a few bytes of the word as indexes into `entries`,
/// and adds up the numbers that it finds there. It may also add the word's length.
struct Hash {
    adds_len: bool,
    entries: Vec<usize>,
    /// The bytes of a word that are hashed. Each pair has the byte's offset (`None` for the last
    /// byte), and a constant that is added to the byte to get an index into `entries`.
    places: Vec<(Option<usize>, usize)>,
}

/// Returns an expression that looks `word` up with gperf's hash. The expression compares lengths
/// before it compares bytes, as gperf's own code does with the option `-l`.
pub fn lookup(keys: &[String]) -> Result<String> {
    let hash = Hash::parse(&run(keys)?).ok_or(Error::other("cannot read gperf's output"))?;
    let greatest = keys.iter().map(|key| hash.of(key.as_bytes())).max().unwrap_or(0);
    let mut slots = vec!["(\"\", 0)".to_owned(); greatest + 1];
    for (value, key) in keys.iter().enumerate() {
        slots[hash.of(key.as_bytes())] = format!("({key:?}, {value})");
    }
    let lengths = || keys.iter().map(String::len);
    let (least, most) = (lengths().min().unwrap_or(1), lengths().max().unwrap_or(1));
    let entry = |at: &str, plus| format!("hash += ENTRIES[word[{at}] as usize + {plus}] as usize;");
    let steps: String = (hash.places.iter())
        .map(|&(at, plus)| match at {
            Some(at) => format!("if word.len() > {at} {{ {} }}", entry(&at.to_string(), plus)),
            None => entry("word.len() - 1", plus),
        })
        .collect();
    let (start, slots) = (if hash.adds_len { "word.len()" } else { "0" }, slots.join(","));
    let (entries, count) = (&hash.entries, hash.entries.len());
    Ok(format!(
        "static ENTRIES: [u16; {count}] = {entries:?};
         static SLOTS: &[(&str, u32)] = &[{slots}];
         let word: &[u8] = word.as_ref();
         if !({least}..={most}).contains(&word.len()) {{ return None; }}
         let mut hash = {start};
         {steps}
         SLOTS.get(hash).filter(|slot| slot.0.as_bytes() == word).map(|slot| slot.1)"
    ))
}

fn run(keys: &[String]) -> Result<String> {
    let mut gperf = Command::new("gperf");
    let gperf = gperf.args(["-l", "-m", "3"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
    let mut gperf = gperf.map_err(|error| Error::other(format!("install gperf: {error}")))?;
    let lines: String = keys.iter().map(|key| format!("\"{key}\"\n")).collect();
    gperf.stdin.take().expect("the input is piped").write_all(lines.as_bytes())?;
    Ok(String::from_utf8_lossy(&gperf.wait_with_output()?.stdout).into_owned())
}

impl Hash {
    fn parse(output: &str) -> Option<Self> {
        let (entries, rest) = output.split_once("asso_values[] =")?.1.split_once("};")?;
        let body = rest.split_once("\n}")?.0;
        let numbers = entries.split(|char: char| !char.is_ascii_digit());
        let place = |term: &str| {
            let (at, rest) = term.split_once(']')?;
            Some((at.parse().ok(), rest.split_once(']')?.0.parse().unwrap_or(0)))
        };
        Some(Self {
            adds_len: body.contains("hval = len") || body.contains("return len"),
            entries: numbers.filter_map(|number| number.parse().ok()).collect(),
            places: body.split("str[").skip(1).map(place).collect::<Option<_>>()?,
        })
    }

    fn of(&self, key: &[u8]) -> usize {
        let entry = |&(at, plus): &(Option<usize>, usize)| {
            Some(self.entries[usize::from(*key.get(at.unwrap_or(key.len() - 1))?) + plus])
        };
        self.places.iter().filter_map(entry).sum::<usize>() + key.len() * usize::from(self.adds_len)
    }
}
