//! Tests the format of key and profile files, one example for each rule.

use std::path::{Path, PathBuf};

use obst_files::{self as file, FileError, MAX_BYTES, MAX_ROWS};

/// Reads a key file, and returns its rows as `key=weight>value`, joined by ` | `.
fn keys(text: impl AsRef<[u8]>) -> Result<String, Vec<FileError>> {
    let rows = crate::parse_keys(Path::new("k.tsv"), text.as_ref())?;
    let shown = rows.iter().map(|row| {
        let weight = row.weight.map(|weight| format!("={weight}")).unwrap_or_default();
        let value = row.value.as_ref().map(|value| format!(">{value}")).unwrap_or_default();
        format!("{}{weight}{value}", row.key)
    });
    Ok(shown.collect::<Vec<_>>().join(" | "))
}

/// Reads a profile, and returns its words as `word=count`, followed by the total count of dropped
/// words.
fn profile(text: impl AsRef<[u8]>) -> Result<String, Vec<FileError>> {
    let profile = crate::parse_profile(Path::new("k.tsv"), text.as_ref())?;
    let words: Vec<_> =
        profile.words.iter().map(|(word, count)| format!("{word}={count}")).collect();
    Ok(format!("{} + {}", words.join(" | "), profile.dropped))
}

#[track_caller]
fn assert_reads(cases: &[(&str, &str)]) {
    let wrong: Vec<_> = cases
        .iter()
        .map(|(text, expected)| (text, expected, keys(text)))
        .filter(|(_, expected, read)| read.as_deref() != Ok(expected))
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[track_caller]
fn assert_refused(read: Result<String, Vec<FileError>>, line: usize, cause: &str) {
    let message = read.expect_err(cause)[0].to_string();
    assert!(
        message.starts_with(&format!("k.tsv:{line}: ")) && message.contains(cause),
        "{message}"
    );
}

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/files").join(name)
}

#[test]
fn version_1_files_still_open() {
    let bytes = |name| file::load(&fixture(name)).unwrap();
    assert_eq!(
        keys(bytes("keys-v1.tsv")).unwrap(),
        "if=120>If | else=0.25>Else | while>While | #=3>Hash | \"=2>a \"b\" | café=1200>Cafe"
    );
    assert_eq!(
        profile(bytes("profile-v1.tsv")).unwrap(),
        "if=120 | count=40 | #=9 | 12=8 | ,=5 | \"=4 | a\tb=3 | été=1.125 + 17"
    );
    assert_eq!(crate::parse_keys(Path::new("k"), &bytes("keys-v1.tsv")).unwrap()[0].line, 3);
    assert_eq!(
        crate::parse_profile(Path::new("p"), &bytes("profile-v1.tsv")).unwrap().words.len(),
        8
    );
}

#[test]
fn one_table_however_it_is_laid_out() {
    let texts = [
        "if\t1200\nelse\t40",
        "if,1200\r\nelse,40\r\n",
        "if;1200\relse;40\r",
        "if 1200\nelse    40\n",
        "if\t\t1200\nelse\t40\n",
        "\tif\t1200\n\telse\t40\n",
        "if\t1200\nelse 40\n",
        " if , 1200 \n\n  \nelse,\t40,\n,,\n",
        "if, 1200\nelse, 40\n",
        "\"if\",\"1,200\"\n\"else\",\"40\"\n\"\",\"\"\n",
        "if 1,200\nelse 40",
        "if 1 200\nelse 40",
        "if;1\u{A0}200\nelse;40.0",
        "if\t1.2e3\nelse\t4000%",
        "if;1.200,0\nelse;40,00",
        "   1200 if\n     40 else\n      3 \n",
        "1200 if\n  40 else\n",
        "1,200 if\n40 else\n",
        "1200\tif\n40\telse\n",
        "KEY,Weight\nif,1200\nelse,40",
        "#word\tcount\nif\t1200\nelse\t40",
        "Keyword counts\n\nword count\nif 1200\nelse 40",
        "Keywords, by use\nExported;2026-01-02\n;;\nCount;Word;Notes\n1200;if;x\n40;else;",
        "sep=;\nrank;term;frequency (all)\n1;if;1200\n2;else;40",
        ",word,count\n0,if,1200\n1,else,40",
        "#####\n# Keywords, 2024\n#\n# \"a\nif,1200\n#not this one\n  # x,3\nelse,40",
        "# 2 keywords\n# 3 are left out here\nif 1200\nelse 40",
        "\"# a, b\",\nif,1200\nelse,40",
        "\u{FEFF}key,weight\nif,1200\n\u{FEFF}key,weight\nelse,40",
    ];
    assert_reads(&texts.map(|text| (text, "if=1200 | else=40")));
    for text in texts {
        assert_eq!(profile(text).as_deref(), Ok("if=1200 | else=40 + 0"), "{text:?}");
    }
}

#[test]
fn weights_and_values_are_optional() {
    assert_reads(&[
        ("", ""),
        ("key\tweight\n", ""),
        ("order by\nword count\nselect\n", "order by | word count | select"),
        ("if,\nelse,\n", "if | else"),
        ("http:\t1\nftp:\t2", "http:=1 | ftp:=2"),
        ("while\nif\t3\n", "while | if=3"),
        ("if\t\tIf\nkey\t\tvalue\n", "if>If | key>value"),
        ("key\t\tvalue\nif\t\tIf\n", "key>value | if>If"),
        ("a\t\t1\nb\t\t2\n", "a>1 | b>2"),
        ("key,value\nname,count\nkey,value\n", "name>count | key>value"),
        ("value,weight,key\nIf,3,if\n", "if=3>If"),
        ("keyword,count,class\nif,3,If\n", "if=3>If"),
        ("a 1 200\nb 2 7\n", "a=1>200 | b=2>7"),
        ("a 1 200 A\nb 2 \"B b\"\n", "a=1200>A | b=2>B b"),
        ("a 1 200\n# 2 7\n", "a=1>200 | #=2>7"),
        ("a 1 %\nb 2 +\n", "a=1>% | b=2>+"),
        ("weight,28,x;y\nx;y,69,;\n", "weight=28>x;y | x;y=69>;"),
        ("a,1,200\nb,2,300\n", "a=1>200 | b=2>300"),
        ("a\t1\tx, y; # z\n", "a=1>x, y; # z"),
    ]);
}

#[test]
fn numbers_can_be_keys() {
    assert_reads(&[
        ("12\t5\n-1\t7\n0xFF\t1\n", "12=5 | -1=7 | 0xFF=1"),
        ("404,100\n200,900\n", "404=100 | 200=900"),
        ("404 100\n200 900\n", "404=100 | 200=900"),
        ("1\n2\n", "1 | 2"),
        ("      3 404\n    120 200\n", "404=3 | 200=120"),
        ("count key\n3 404\n", "404=3"),
        ("0..=9\nU+0041..U+005A\n", "0..=9 | U+0041..U+005A"),
        (" 200 5 Ok\n1000 3 Odd\n", "200=5>Ok | 1000=3>Odd"),
    ]);
}

#[test]
fn quotes_are_text_unless_they_enclose_a_cell() {
    assert_reads(&[
        ("\"\t1\na\"\t2\n", "\"=1 | a\"=2"),
        ("\"\t1\t\"\n", "\"=1>\""),
        ("a\t1\t\"\nb\t2\t\"\n", "a=1>\" | b=2>\""),
        ("\"a\nb\"\n", "\"a | b\""),
        ("\"a\nb\"\t1\n\"\t\"\t2\n\"\"\t3\n\" \"\t4", "a\nb=1 | \t=2 | =3 |  =4"),
        ("      2 \"a\"\n      1 # b, c\n", "\"a\"=2 | # b, c=1"),
    ]);
}

#[test]
fn the_other_weights_settle_a_decimal_mark() {
    assert_reads(&[
        ("a 0,25\nb 0,75", "a=0.25 | b=0.75"),
        ("a;0,125\nb;1,375", "a=0.125 | b=1.375"),
        ("a;0,5\nb;1.200", "a=0.5 | b=1200"),
        ("a\t0.5\nb\t1.200\nc\t1,200", "a=0.5 | b=1.2 | c=1200"),
        ("a\t2.125\nb\t1.200", "a=2.125 | b=1.2"),
        ("a 25 %\nb 12,5%\nc 12,34,567", "a=0.25 | b=0.125 | c=1234567"),
    ]);
}

#[test]
fn an_ambiguous_file_is_refused_and_its_fix_works() {
    for (text, line, cause, fixed) in [
        ("a\t40\nb\t1.125", 2, "`1125` or `1.1250`", "a\t40\nb\t1.1250"),
        ("a\t0,25\nb\t1,200", 2, "`1200` or `1.2`", "a\t0,25\nb\t1200"),
        ("a,1,200\nb,40", 1, "one weight or two cells", "a,\"1,200\"\nb,40"),
        ("a 1 200\nb 2 300", 1, "a weight and a value", "a\t1 200\nb\t2 300"),
        ("  3 404\n 12 200", 1, "either may be the keys", "weight key\n  3 404\n 12 200"),
        ("12\t5\n13\tn/a", 2, "weights come first", "weight\tkey\n12\t5\n13\tn/a"),
        ("My words\na\t1", 1, "title or a key", "\"My words\"\na\t1"),
        ("Keyword\nif\nelse", 1, "title or a key", "\"Keyword\"\nif\nelse"),
        ("```\nkey,weight\na,1\n```", 4, "code fence", "key,weight\na,1"),
        ("```\na\nb\n```", 4, "code fence", "a\nb"),
        ("a\t1\n#define", 2, "key or a comment", "a\t1\n\"#define\""),
        ("# Signs\n#\n+", 2, "key or a comment", "# Signs\n\"#\"\n+"),
        ("a\nb\nutf 8", 3, "one key, or", "a\nb\n\"utf 8\""),
        ("a\t1\nb\t2\nc,3", 3, "one key, or", "a\t1\nb\t2\n\"c,3\""),
        ("a: 1\nb: 2", 1, "`key: weight`", "\"a:\" 1\nb: 2"),
        ("a=1\nb=2", 1, "`key=weight`", "a,1\nb,2"),
        ("a\t1\n// b", 2, "a comment starts", "a\t1\n# b"),
        ("a\t1\t7\n\t5\t3", 2, "no key", "a\t1\t7\n\"\"\t5\t3"),
        ("Keywords\nIf\t1", 1, "title or a key", "# Keywords\nIf\t1"),
        ("a|1\nb|2", 1, "one key, or", "a,1\nb,2"),
        ("a,1\nb\n,", 3, "key or an empty row", "a,1\nb\n\",\""),
        ("a,1\n,,2", 2, "no key", "a,1\n\",\",2"),
        ("a\t1\nb\t2\nTotal\t3", 3, "total of the rows", "a\t1\nb\t2\n\"Total\"\t3"),
        ("Wort;Anzahl\na;1", 1, "header row", "key;weight\na;1"),
        ("name\t1O\na\t1", 1, "`1O`", "name\t10\na\t1"),
        ("a\t1\nkey\tweight\nb\t2", 2, "no data above", "# a\t1\nkey\tweight\nb\t2"),
        ("a,1\n\"b,2", 2, "closing quote", "a,1\n\"\"\"b\",2"),
        ("a\t1\tA\tx", 1, "4 cells", "key\tweight\tvalue\tnote\na\t1\tA\tx"),
        ("a\t-1", 1, "negative", "a\t0"),
        ("\"a\nb\"\t1\nc\0\t2", 3, "control character", "\"c\0\"\t2"),
        ("a\t1\n<<<<<<< HEAD\nb\t1", 2, "merge conflict", "a\t1\nb\t1"),
    ] {
        assert_refused(keys(text), line, cause);
        assert!(keys(fixed).is_ok(), "{fixed:?}: {:?}", keys(fixed));
    }
}

#[test]
fn encodings() {
    let text = "café\t1\r\nœuf€\t2\r\n";
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| -> Vec<u8> {
        text.encode_utf16().flat_map(unit).collect()
    };
    for text in [text.to_owned(), format!("\u{FEFF}{text}")] {
        for bytes in [utf16(&text, u16::to_le_bytes), utf16(&text, u16::to_be_bytes), text.into()] {
            assert_eq!(keys(bytes).unwrap(), "café=1 | œuf€=2");
        }
    }
    assert_eq!(keys(b"caf\xE9\t1\n\x9Cuf\x80\t2").unwrap(), "café=1 | œuf€=2");
    // The four files are Windows-1252 mixed with UTF-8, Windows-1251, GBK and Shift JIS.
    for bytes in [&b"\xC3\xA9\ncaf\xE9"[..], b"a\n\xE4\xE0", b"a\n\xBE\xA9\xB3\xC9", b"a\n\x83Z"] {
        assert_refused(keys(bytes), 2, "UTF-8");
    }
    assert_refused(keys(b"\xFF\xFEa\0\n\0\0\xD8"), 2, "UTF-16");
    assert!(keys(b"PK\x03\x04").unwrap_err()[0].message.contains("workbook"));
}

#[test]
fn profiles_add_up_and_need_every_count() {
    assert_eq!(profile("b\t1\na\t2\nb\t0.5").unwrap(), "b=1.5 | a=2 + 0");
    assert_eq!(profile("b\na\nb").unwrap(), "b=2 | a=1 + 0");
    assert_eq!(profile("name,value\na,2").unwrap(), "a=2 + 0");
    assert_refused(profile("a\t1\nb"), 2, "no count");
    assert_refused(profile("a,1,200\nb,2,300"), 1, "one weight or two cells");
}

#[test]
fn a_profile_outlives_a_spreadsheet() {
    for text in [
        "# obst profile version 1,\r\n# obst dropped 7,\r\nword,count\r\n#,2\r\n",
        "\"# obst profile version 1\";\"\"\n\"# obst dropped 7\";\"\"\n\"word\";\"count\"\n\"#\";\"2\"",
        "word\tcount\n#\t2\n# obst dropped 7\t\n# obst profile version 1\t\n",
    ] {
        assert_eq!(profile(text).unwrap(), "#=2 + 7");
        let line = text.lines().position(|line| line.contains("version")).unwrap() + 1;
        assert_refused(profile(text.replace("version 1", "version 3")), line, "update obst");
    }
    let totalled = "# obst profile version 1\nword,count\na,2\nb,1\nTotal,3";
    assert_refused(profile(totalled), 5, "total of the rows");
    let joined = "# obst profile version 1\n# obst dropped 7\nword\tcount\na\t2\n".repeat(2);
    assert_eq!(profile(joined).unwrap(), "a=4 + 14");
}

#[test]
fn a_million_rows_work() {
    let text: String = (0..1_000_000).map(|number| format!("w{number}\t1\n")).collect();
    let words = crate::parse_profile(Path::new("big"), text.as_bytes()).unwrap().words;
    assert_eq!((words.len(), words[999_999].0.as_str()), (1_000_000, "w999999"));
}

#[test]
fn limits() {
    assert_refused(keys("a\n".repeat(MAX_ROWS + 1)), MAX_ROWS + 1, "at most");
    assert!(keys(vec![0; MAX_BYTES + 1]).unwrap_err()[0].message.contains("256 MiB"));
    assert_eq!(keys("a\tx\n".repeat(100)).unwrap_err().len(), 10);
    assert!(file::load(&fixture("missing.tsv")).is_err());
}
