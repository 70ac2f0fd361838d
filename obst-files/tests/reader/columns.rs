//! Tests how columns are found and chosen. If a file has two plausible readings, a message must say
//! so and show how to choose.

use std::path::Path;

use obst_files::{Advice, Column, Columns, KeyFile, ProfileFile, ReadOptions};
use obst_plan::KeyType;

/// Builds options from a choice of columns in the macro's syntax, such as
/// `key = "Name", weight = 2`.
pub fn choose(choice: &str) -> ReadOptions {
    let column = |role: &str| {
        let label = choice.split(", ").find_map(|part| part.strip_prefix(&format!("{role} = ")))?;
        Some(label.parse().map_or(Column::Name(label.trim_matches('"').into()), Column::Number))
    };
    let separator = choice.split_once("separator = ").map(|(_, sign)| sign.trim_matches('"'));
    let separator = separator.map(|sign| sign.parse().unwrap());
    let (key, weight, value) = (column("key"), column("weight"), column("value"));
    let columns = Columns { key, weight, value, separator };
    ReadOptions { needs_values: columns.value.is_some(), columns, ..ReadOptions::default() }
}

fn of_type(name: &str) -> ReadOptions {
    ReadOptions { key_type: KeyType::named(name).unwrap(), ..ReadOptions::default() }
}

/// Reads a key file. Returns its rows as `key=weight>value` followed by its warnings, or else its
/// errors.
pub fn read(text: &str, options: &ReadOptions) -> String {
    let file = match KeyFile::parse(Path::new("k"), text.as_bytes(), options) {
        Ok(file) => file,
        Err(errors) => return errors.iter().map(|error| format!("error {error}\n")).collect(),
    };
    let rows = file.rows.iter().map(|row| {
        let weight = row.weight.map(|weight| format!("={weight}")).unwrap_or_default();
        let value = row.value.as_ref().map(|value| format!(">{value}")).unwrap_or_default();
        format!("{}{weight}{value}", row.key)
    });
    let warnings = file.warnings.iter().map(|warning| format!("warning {warning}"));
    rows.chain(warnings).collect::<Vec<_>>().join(" | ")
}

#[track_caller]
pub fn assert_reads(cases: &[(&str, &str, &str)]) {
    let results = cases.iter().map(|case| (case, read(case.0, &choose(case.1))));
    let wrong: Vec<_> = results.filter(|(case, read)| read != case.2).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn an_exact_name_wins_and_a_row_number_is_no_key() {
    let texts = [
        "rank,lemma,freq\n1,the,500\n2,of,300",
        "rank,lemma,PoS,freq\n1,the,a,500\n1,of,i,300",
        "rank,freq,lemma\n7,500,the\n3,300,of",
        "word_id,word,count\n17,the,500\n4,of,300",
        "word_id,lemma,count\n1,the,500\n2,of,300",
        "\"\",\"Var1\",\"Freq\"\n\"1\",\"the\",500\n\"2\",\"of\",300",
        "id;Wort;count\n0;the;500\n1;of;300",
        "word_class,word,doc_count,freq\nart,the,9,500\nprep,of,8,300",
        "word,doc_count,n\nthe,9,500\nof,8,300",
        "word,raw count,count (%),percent\nthe,500,62,62\nof,300,38,38",
        "word,hit type,word count\nthe,a,500\nof,b,300",
    ];
    assert_reads(&texts.map(|text| (text, "", "the=500 | of=300")));
    assert_reads(&[
        ("rank,lemma,freq\n1,the,500", "", "the=500"),
        ("code,count\n1,500\n2,300\n3,7", "", "1=500 | 2=300 | 3=7"),
        ("key,label,count\n1,a,500\n2,b,300", "", "1=500 | 2=300"),
        ("SQL keyword,token,count\nif,If,3", "", "if=3>If"),
        ("Token text,Token kind,count\nif,If,3", "", "if=3>If"),
    ]);
    assert_eq!(read("id,label,count\n1,a,5\n2,b,3", &of_type("u8")), "1=5 | 2=3");
    assert_eq!(read(",Var1,Freq\n1,404,5\n2,200,3", &of_type("u16")), "404=5 | 200=3");
}

/// Each error message suggests a choice of columns. The file must then be read correctly with that
/// choice.
#[test]
fn an_ambiguity_shows_the_choice_that_settles_it() {
    for (text, choice, rows) in [
        (
            "1\tthe\t500\n2\tof\t300\n3\tand\t200",
            "key = 2, weight = 3",
            "the=500 | of=300 | and=200",
        ),
        ("17 a 500\n4 b 300\n90 c 20", "key = 2, weight = 3", "a=500 | b=300 | c=20"),
        ("1. if\n2. else\n3. for", "key = 2", "if | else | for"),
        ("     1\tif\n     2\telse\n     3\tfor", "key = 2, weight = 1", "if=1 | else=2 | for=3"),
        ("Word\tFreqCount\tdoc_count\nthe\t500\t9", "weight = \"FreqCount\"", "the=500"),
        (
            "Word\tFREQcount\tCDcount\tx\nthe\t500\t9\t1",
            "key = \"Word\", weight = \"FREQcount\"",
            "the=500",
        ),
        ("word,2023 count,2024 count\nthe,500,9", "weight = \"2023 count\"", "the=500"),
        ("first word,second word,count\nof,the,5", "key = \"first word\"", "of=5"),
        ("id,lemma,count\n17,the,5\n4,of,3", "key = \"lemma\"", "the=5 | of=3"),
        ("if    If\nelse  Else", "key = 1, value = 2", "if>If | else>Else"),
        (
            "if    If\nwhile While\nbreak Break",
            "key = 1, value = 2",
            "if>If | while>While | break>Break",
        ),
        ("keyword,category\nif,control", "key = \"keyword\"", "if"),
        ("Method Name,Safe,Reference\nGET,yes,x", "key = \"Method Name\"", "GET"),
        ("Wort;Art;Anzahl;Quelle\nder;a;5;x", "key = \"Wort\", weight = \"Anzahl\"", "der=5"),
        ("Value,Description,Reference\n200,OK,[RFC]", "key = \"Description\"", "OK"),
        ("1,the,a,500\n2,of,i,300", "key = 2, weight = 4", "the=500 | of=300"),
        ("  3 404\n 12 200", "key = 2, weight = 1", "404=3 | 200=12"),
        ("Paris\nRoute 66\nRome\nOslo", "key = 1", "Paris | Route 66 | Rome | Oslo"),
    ] {
        let refusal = read(text, &choose(""));
        let shown = format!("`columns({choice})`");
        assert!(refusal.starts_with("error") && refusal.contains(&shown), "{text:?}: {refusal}");
        assert_eq!(read(text, &choose(choice)), rows, "{text:?}");
    }
    let refusal = read("Word\tFreqCount\tdoc_count\nthe\t500\t9", &choose(""));
    assert!(refusal.contains("2 `FreqCount`, 3 `doc_count`"), "{refusal}");
}

#[test]
fn advice_is_spelled_for_whoever_reads_it() {
    let text = "Method Name,Safe\nGET,yes";
    for (advice, spelled) in [
        (Advice::Flags, "`--key-column \"Method Name\"`"),
        (Advice::Conversion, "--add FILE --key-column \"Method Name\"`"),
    ] {
        let refusal = read(text, &ReadOptions { advice, ..choose("") });
        assert!(refusal.contains(spelled), "{refusal}");
    }
    let valued = ReadOptions { needs_values: true, ..of_type("u16") };
    for text in ["200,OK\n404,NotFound", "200\tOK"] {
        assert!(
            read(text, &valued).contains("`columns(key = 1, value = 2)`"),
            "{}",
            read(text, &valued)
        );
    }
}

#[test]
fn columns_are_chosen_by_name_or_number() {
    let status = "Status codes\nValue,Description,Reference,Seen\n200,OK,x,9\n404,Not Found,y,2";
    assert_reads(&[
        (
            status,
            "key = \"Description\", weight = 4, value = \"Value\"",
            "OK=9>200 | Not Found=2>404",
        ),
        (status, "key = 2, weight = 4", "OK=9 | Not Found=2"),
        (status, "key = \"description\"", "OK | Not Found"),
        ("Keyword\nif\nend if", "key = \"Keyword\"", "if | end if"),
        ("keyword,category\nif,control", "key = 1", "if"),
        ("if,control\nelse,control", "key = 1", "if | else"),
        ("if,3\nelse\nfor", "key = 1", "if=3 | else | for"),
        ("if 0,25\nelse 0,5", "key = 1, weight = 2", "if=0.25 | else=0.5"),
        ("New York\nLos Angeles", "key = 1", "New York | Los Angeles"),
        ("name,2023,2024\nif,1,2", "key = \"name\", weight = 2024", "if=2"),
        ("1 the 500\n2 of 300", "weight = 3", "the=500 | of=300"),
        ("a,1,200\nb,40", "key = 1, weight = 2", "a=1 | b=40"),
        ("if\nelse", "key = 1, value = 1", "if>if | else>else"),
    ]);
}

#[test]
fn a_choice_that_does_not_fit_says_what_there_is() {
    for (text, choice, message) in [
        (
            "a b,c\nx,1",
            "key = \"a\"",
            "k:1: no column is named `a`; the columns are 1 `a b`, 2 `c`",
        ),
        ("a,b\nx,1", "key = \"a\", weight = \"z\"", "no column is named `z`"),
        (
            "x,1\ny,2",
            "key = 3",
            "fewer columns than the number chosen; the columns are 1 `x`, 2 `1`",
        ),
        ("1,1\n2,2", "key = 1, weight = 1", "the same column"),
        ("if    If\nend if    EndIf", "key = 1, value = 2", "k:2: the row has 3 cells"),
        (
            "Method,Safe\nGET,yes",
            "key = 1",
            "may be a header; if so, choose `columns(key = \"Method\")`",
        ),
    ] {
        let result = read(text, &choose(choice));
        assert!(result.contains(message), "{text:?}: {result}");
    }
}

#[test]
fn a_profile_takes_no_rank_for_a_count() {
    let profile = |text: &str, choice| {
        let read = ProfileFile::parse(Path::new("p"), text.as_bytes(), &choose(choice));
        read.map(|file| file.profile.words[0].1.to_string()).map_err(|errors| errors[0].to_string())
    };
    let ranked = "the\t1\t500\nof\t2\t300\nand\t3\t200";
    assert!(profile(ranked, "").unwrap_err().contains("`columns(key = 1, weight = 3)`"));
    assert_eq!(profile(ranked, "weight = 3").unwrap(), "500");
    assert!(profile("500,the\n300,of", "key = 2").unwrap_err().contains("key = 2, weight = 1"));
    assert_eq!(profile("path,verb\n/a,GET\n/b,GET", "key = \"verb\"").unwrap(), "2");
}

#[test]
fn comments_are_read_as_meant() {
    assert_reads(&[
        ("if 10 # common\nelse 5 # rarer", "", "if=10 | else=5"),
        ("if 10 // very common\nelse # rare", "", "if=10 | else"),
        ("if\t10 -- common\nelse\t5", "", "if=10 | else=5"),
        ("if,10 # a, b, c\nelse,5", "", "if=10 | else=5"),
        ("if\t10\tIf\t# common\nelse\t5\tElse", "", "if=10>If | else=5>Else"),
        ("# Keywords\n#\n# MIT licence\nif\nelse", "", "if | else"),
        ("#\n# Keywords\n#\n\nif\nelse", "", "if | else"),
        ("#-----\n# Keywords\n#-----\nif\nelse", "", "if | else"),
        ("// loops\nfor # common\nwhile", "key = 1", "for | while"),
    ]);
    for (text, rows, line) in [
        ("if\nelse # rare", "if | else", 2),
        ("if\n// loops\nfor", "if | for", 2),
        ("if /* rare */\nfor", "if | for", 1),
        ("-- two words\nfor", "for", 1),
    ] {
        let result = read(text, &choose(""));
        assert!(result.starts_with(&format!("{rows} | warning k:{line}: ")), "{result}");
    }
}

#[test]
fn keys_that_look_like_something_else_stay_keys() {
    for keys in [
        "New York\nLos Angeles",
        "New York City",
        "order by",
        "#\n//\n--\n%%\n+",
        "%%\nif\nelse",
        "%{\n%}\n%%\n%token\n%define",
        "[\n\"\n'\n,\n]",
        "{\n[\n]\n}",
        "[0-9]\n[a,b]",
        "|\n||\n--\n---\n+",
        "404\ntext/html\nHTTP/1.1",
        "issue #12\nC#\n-- .-",
        "Accept: */*\nConnection: close",
        "a  b\nNew York\nParis",
    ] {
        assert_eq!(read(keys, &choose("")), keys.replace('\n', " | "));
    }
    assert_reads(&[
        ("// 10\n-- 5\n# 3", "", "//=10 | --=5 | #=3"),
        ("10 # Hash\n5 // Slashes", "", "#=10>Hash | //=5>Slashes"),
        ("a # b\t1\nred\t2\t# z", "", "a # b=1 | red=2># z"),
        ("\"else # rare\"\n\"// loops\"", "", "else # rare | // loops"),
        ("500 the 7\n300 of 9", "", "the=500>7 | of=300>9"),
    ]);
}

#[test]
fn other_formats_are_named() {
    for (text, form) in [
        ("[\"if\", \"else\"]", "JSON"),
        ("[\n  \"if\",\n  \"else\"\n]\n", "JSON"),
        ("[\n  \"if\"\n]\n", "JSON"),
        ("{\n\"if\": 3\n}", "JSON"),
        ("{\"word\":\"if\"}\n{\"word\":\"else\"}", "JSON"),
        ("['if', 'else']", "list in source code"),
        ("[\n1,\n2\n]", "JSON"),
        ("<?xml version=\"1.0\"?>\n<a>if</a>", "XML"),
        ("%{\n#include <string.h>\n%}\n%%\nif\nelse", "gperf"),
        ("%language=ANSI-C\n%%\nif\nelse", "gperf"),
        ("struct k { char *name; };\n%%\nif, 1", "gperf"),
        ("%%\nif\nelse\n%%", "gperf"),
        ("3\nhello\ntry/B\nwork/AB", "Hunspell"),
        ("49000\nhello/ms\nwork/ab", "Hunspell"),
        ("3\nhello\ntry\nwork", "Hunspell"),
        (" word | count\n------+------\n if   |     3\n(1 row)\n", "psql"),
        (" word\n------\n if\n else\n(2 rows)\n", "psql"),
        ("+------+\n| word |\n+------+\n| if   |\n+------+", "SQL shell"),
        ("| word | n |\n|---|--:|\n| if | 3 |", "Markdown"),
        ("if else while for", "many on one line"),
        ("# Keywords\nSELECT FROM WHERE\n", "many on one line"),
        ("if, else, while, for", "many keys on one line"),
        ("as break const continue else enum\nfn for", "many on one line"),
        ("const KEYS: &[&str] = &[\n    \"if\",\n    \"else\",\n];", "list in source code"),
        ("if => If\nelse => Else", "pairs of a key and a value"),
        ("if: If\nelse: Else", "YAML map"),
        ("- if\n- else", "YAML or Markdown list"),
        ("keywords:\n  - if\n  - else", "YAML or Markdown list"),
        ("'if',\n'else',", "single quotes"),
    ] {
        let result = read(text, &choose(""));
        assert!(result.contains(form), "{text:?}: {result}");
    }
}

#[test]
fn a_separator_hint_is_honoured() {
    let texts = [
        "sep=;\nif;10\nelse;5",
        "SEP=;\r\nif;10\r\nelse;5",
        "\u{FEFF}\"Sep=;\"\nif;10\nelse;5",
        "\"sep=,\",\"\"\nkey,weight\nif,10\nelse,5",
        "sep=|\nif|10\nelse|5",
        "sep=\t\nif\t10\nelse\t5",
    ];
    assert_reads(&texts.map(|text| (text, "", "if=10 | else=5")));
    assert_reads(&[
        ("sep=;\na,1\nb,2", "key = 1", "a,1 | b,2"),
        ("sep=;\nif\nelse", "", "if | else"),
    ]);
}

#[test]
fn an_empty_cell_in_quotes_counts_in_any_column() {
    assert_reads(&[
        ("value,key\nA,\"\"\nB,x", "", ">A | x>B"),
        ("count,word\n3,\"\"\n2,x", "", "=3 | x=2"),
        ("key,value\na,\"\"\nb,x", "", "a> | b>x"),
        ("\"a\",\"1\",\"\"\n\"b\",\"2\",\"\"", "", "a=1 | b=2"),
    ]);
}

/// Reads a key file. Returns the errors about invalid keys, followed by the entries as
/// `key=weight`.
fn entries(text: &str, key_type: &str) -> String {
    let options = of_type(key_type);
    let file = KeyFile::parse(Path::new("k"), text.as_bytes(), &options).unwrap();
    let mut shown = Vec::new();
    for entry in file.entries(options.key_type, &mut |_, message| shown.push(message)) {
        shown.push(format!("{}={}", options.key_type.show(&entry.key), entry.weight));
    }
    shown.join(" ")
}

#[test]
fn a_key_with_no_weight_is_never_the_heaviest() {
    assert_eq!(entries("key,weight\n1,0.25\n2,\n3,0.5", "u8"), "1=0.25 2=0.125 3=0.5");
    assert_eq!(entries("key,weight\n1,40%\n2,\n3,0", "u8"), "1=0.4 2=0.2 3=0");
    assert_eq!(entries("key,weight\n1,30\n2,\n3,0", "u8"), "1=30 2=1 3=0");
}

#[test]
fn padded_digits_may_be_hexadecimal() {
    let refusal = entries("key;value\n0030..0039;Digit", "u32");
    assert!(refusal.contains("`0x0030..=0x0039` or `U+0030..U+0039`"), "{refusal}");
    assert!(entries("0041", "u32").contains("`0x0041` or `U+0041`"));
    assert!(entries("U+0030..0039", "u32").contains("hexadecimal"));
    assert_eq!(entries("U+0030..U+0039\n0x41..=0x42", "u32"), "48..=57=1 65..=66=1");
    assert_eq!(entries("07\n036\n01234\n0009\n0..10", "u32"), "7=1 36=1 1234=1 9=1 0..=9=1");
}

#[test]
fn a_value_may_be_a_line_end_or_a_quote() {
    assert_reads(&[
        ("key\tvalue\na\t\"x\"\nb\t\"\n\"\nc\t\"y\"\n", "", "a>x | b>\n | c>y"),
        ("key\tvalue\na\t\"\nb\t\"\n", "", "a>\" | b>\""),
        ("key\tvalue\na\t\"\n\"\tb\n", "", "a>\" | \">b"),
    ]);
}

#[test]
fn a_backslash_in_version_2_must_start_an_escape() {
    assert!(
        read("# obst profile version 2\nword\tcount\na\\q\t1", &choose("")).contains("no escape")
    );
}

#[test]
fn a_long_line_is_refused() {
    let refusal = read(&format!("a\n{}", "a,".repeat(3 << 20)), &choose(""));
    assert!(refusal.starts_with("error k:2: the line is over the limit of 4 MiB"), "{refusal}");
    assert!(read(&"a,".repeat(5000), &choose("")).contains("5000 cells"));
}

#[test]
fn too_many_unknown_columns_are_one_error() {
    let text = "Country,Code,Dial,People\nFrance,FR,33,68\nSpain,ES,34,48";
    let said = read(text, &ReadOptions::default());
    assert!(said.lines().count() == 1 && said.contains("choose its columns by name"), "{said}");
}

#[test]
fn settings_and_foreign_comments_are_no_keys_in_silence() {
    for (text, line, form) in [
        ("[colors]\nred = \"#f00\"", 1, "INI file"),
        ("[colors]\nred\nblue", 1, "INI file"),
        ("[colors]\nred = 1,2\nblue = 3,4", 1, "INI file"),
        ("title = \"x\"\n[a]\nb = true", 1, "INI or TOML"),
        ("red=#f00\nblue=#00f", 1, "INI or TOML"),
        ("if\n; comment\nelse", 2, "a comment"),
        ("if\t5\n;; two words\nelse\t3", 2, "a comment"),
        ("if\nelse ; rare\nfor", 2, "a comment"),
        ("% loops\nfor\nwhile", 1, "a comment"),
        ("if\n<!-- loops -->\nfor", 2, "a comment"),
    ] {
        let said = read(text, &choose(""));
        assert!(said.contains(&format!("warning k:{line}: ")) && said.contains(form), "{said}");
    }
    for keys in ["[PAD]\nthe\nof", "[hidden]\n[open]", ";\n;;\n%\n%%", "a=b\nif\nelse"] {
        assert_eq!(read(keys, &choose("")), keys.replace('\n', " | "));
    }
    assert_reads(&[("\"[colors]\"\n\"; a b\"", "", "[colors] | ; a b")]);
}

#[test]
fn a_key_is_not_taken_from_several_columns_of_words_in_silence() {
    let choice = "`columns(key = \"lemma\")`";
    let text = "rank,PoS,lemma,freq\n1,n,time,50\n2,v,be,40";
    let said = read(text, &choose(""));
    assert!(said.starts_with("error") && said.contains(choice), "{said}");
    assert_reads(&[
        (text, "key = \"lemma\"", "time=50 | be=40"),
        ("code,description,count\nFR,France,5\nES,Spain,3", "", "FR=5 | ES=3"),
    ]);
    let said = read("Art,Wort,count\nn,Zeit,50\nv,sein,40", &choose(""));
    assert!(said.starts_with("n=50 | v=40 | warning") && said.contains("2 `Wort`"), "{said}");
}

#[test]
fn one_bad_weight_under_a_header_blames_no_column() {
    let said = read("key,weight\na,n/a\nb,2\nc,3", &choose(""));
    assert!(said.starts_with("error k:2: cannot read `n/a`") && !said.contains("choose"), "{said}");
}

#[test]
fn a_header_without_a_key_says_so() {
    for text in ["weight,value\n5,If", "Value\tCount\nIf\t5", "weight value\n5 If", "weight,value"]
    {
        let said = read(text, &choose(""));
        assert!(said.starts_with("error k:1: no column of this header is a key"), "{said}");
    }
}
