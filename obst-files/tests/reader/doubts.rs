//! Tests files that fit their columns only by accident. Each must be read correctly, or get a
//! message that names the cause.

use std::path::Path;

use obst_files::{KeyFile, ProfileFile, ReadOptions};

use crate::columns::{assert_reads, choose, read};

#[test]
fn a_comment_that_lands_in_the_key_column_is_named() {
    for sign in ["//", "%", "--", ";;", "Source:"] {
        let text = format!("{sign}\tSome verbs\n{sign}\tFree to use\n1\twalk\t900\n2\ttalk\t410");
        let said = read(&text, &choose("key = 2, weight = 3"));
        assert!(said.contains("warning k:1: `Some verbs`"), "{said}");
        assert!(said.contains("may be a comment") && said.ends_with("line 2"), "{said}");
        let mended = text.replace(&format!("{sign}\t"), "# ");
        assert_reads(&[(&mended, "key = 2, weight = 3", "walk=900 | talk=410")]);
    }
    for (text, columns, line) in [
        ("1\twalk\n2\ttalk\n//\tThe end", "key = 2", 3),
        ("// a, b\nv,walk,900\nv,talk,410", "key = 2, weight = 3", 1),
        ("walk\tv\t900\ntalk\tv\t410\n//\tSome verbs", "key = 1, weight = 3", 3),
        ("rank,word,count\n1,walk,900\n//,rare ones\n2,talk,4", "", 3),
    ] {
        let said = read(text, &choose(columns));
        assert!(said.contains(&format!("warning k:{line}: ")), "{said}");
    }
    assert_reads(&[
        ("1\twalk\t900\n2\ttalk\n3\tgo\t4", "key = 2, weight = 3", "walk=900 | talk | go=4"),
        ("+\tplus\n//\tfloor division", "key = 2", "plus | floor division"),
        ("+\tPlus\t9\n//\tFloor", "key = 1, weight = 3", "+=9 | //"),
        ("1\twalk\t9\n//\t\"a b\"", "key = 2, weight = 3", "walk=9 | a b"),
    ]);
}

#[test]
fn source_code_is_named_whether_it_is_read_or_refused() {
    let antlr = "'='=4\n'in'=7\nNAME=9";
    for (text, columns) in [
        ("/* word, token, class */\nWORD(\"fetch\", T_FETCH, SOFT)\nWORD(\"to\", T_TO, HARD)", ""),
        ("WORD(\"fetch\", T_FETCH, SOFT)\nWORD(\"to\", T_TO, HARD)", ""),
        ("X(T_IF, if)\nX(T_DO, do)", "key = 2"),
        ("{\"if\", 3, IF},\n{\"do\", 1, DO},", ""),
        ("KEYWORD(auto)\nKEYWORD(break)", ""),
        (antlr, ""),
        (antlr, "separator = \"=\""),
        (antlr, "key = 1, value = 2, separator = \"=\""),
        ("',',Comma\n'in',In", "key = 1, value = 2"),
    ] {
        let said = read(text, &choose(columns));
        assert!(said.contains("looks like source code"), "{text:?}: {said}");
    }
    assert_reads(&[
        ("(,5\n),5\n[,2", "", "(=5 | )=5 | [=2"),
        ("sin(,5\ncos(,3", "", "sin(=5 | cos(=3"),
        ("sin(x)\ncos(x)", "", "sin(x) | cos(x)"),
        ("'tis,5\n'twas,3\n',1", "", "'tis=5 | 'twas=3 | '=1"),
        ("\"F(a)\"\n\"F(b)\"", "", "F(a) | F(b)"),
        ("X(IF, \"if\", 1)\nX(DO, \"do\", 2)", "key = 2", "if | do"),
    ]);
}

#[test]
fn advice_on_uneven_columns_blames_the_right_line_and_works() {
    let text = "EOF\nOPEN   '('\nCLOSE  ')'";
    let said = read(text, &choose(""));
    assert!(said.starts_with("error k:2: `OPEN   '('`"), "{said}");
    let choices: Vec<_> = said.split("`columns(").skip(1).collect();
    assert_eq!(choices.len(), 1, "{said}");
    let choice = choices[0].split_once(")`").unwrap().0;
    assert_reads(&[(text, choice, "EOF | OPEN>'(' | CLOSE>')'")]);

    // No choice of columns could read these files, so the message must not suggest one.
    for (text, options) in [
        (text, ReadOptions { refuses_values: true, ..choose("") }),
        (text, ReadOptions { needs_values: true, ..choose("") }),
        ("OPEN   left bracket\nEOF    end", choose("")),
    ] {
        let said = read(text, &options);
        assert!(said.contains("may be one key") && !said.contains("columns("), "{said}");
    }
}

#[test]
fn comments_after_tabs_leave_a_profile_split_by_spaces() {
    for header in ["word count", "word count\t# the header"] {
        for columns in ["key = 1", "key = 1, weight = 2", "key = \"word\", weight = \"count\""] {
            let text = format!("{header}\nif 5\t# common\n&ne; 3\t// a, b");
            let file = ProfileFile::parse(Path::new("p"), text.as_bytes(), &choose(columns));
            let file = file.unwrap_or_else(|errors| panic!("{text:?} {columns}: {errors:?}"));
            assert_eq!(file.profile.words, [("if".into(), 5.into()), ("&ne;".into(), 3.into())]);
            assert_eq!(file.warnings, []);
        }
    }
    assert_reads(&[
        ("Route 66\t# a road\nArea 51\t# a base", "key = 1", "Route 66 | Area 51"),
        ("New York\t// very rare\nRoute 66\t# common", "key = 1", "New York | Route 66"),
        (",\t\t# a sign\nRoute 66\t13\t# a road", "key = 1, weight = 2", ", | Route 66=13"),
    ]);
}

#[test]
fn a_missing_weight_between_spaces_is_named() {
    let columns = "key = 1, weight = 2";
    for text in ["&amp; 5 1\n&ne;  0\n&lt; 3 2", "&amp;  50  1\n&ne;       0\n&lt;    3  2"] {
        let said = read(text, &choose(columns));
        assert!(said.contains("warning k:2: `0` was read as a weight"), "{said}");
    }
    let said = read("&amp; 5\n&ne; 13\nelse 5", &choose(columns));
    assert!(said.contains("spaces fit too, with the key `&amp;`"), "{said}");
    assert_reads(&[
        ("&amp; 5 1\n&ne; \"\" 0\n&lt; 3 2", "", "&amp;=5>1 | &ne;>0 | &lt;=3>2"),
        ("if 5 If\nwhile 3\ndo 1 Do", "", "if=5>If | while=3 | do=1>Do"),
        ("if     5  If\nwhile  3\ndo     1  Do", "", "if=5>If | while=3 | do=1>Do"),
    ]);
}

#[test]
fn a_row_without_a_value_is_told_where_to_put_one() {
    for (text, advice, mended) in [
        ("if,3,If\ndo,1", "its third column", "if,3,If\ndo,1,Do"),
        ("key,value\nif,If\ndo", "its second column", "key,value\nif,If\ndo,Do"),
        ("value,key\nIf,if\n,do", "its first column", "value,key\nIf,if\nDo,do"),
        ("key,a,b,value\nif,,,If\ndo", "column 4", "key,a,b,value\nif,,,If\ndo,,,Do"),
        ("if 3 If\nx 2 X\ndo", "each empty cell before it", "if 3 If\nx 2 X\ndo \"\" Do"),
    ] {
        let last_value = |text: &str| {
            let options = ReadOptions { needs_values: true, ..choose("") };
            let file = KeyFile::parse(Path::new("k"), text.as_bytes(), &options).unwrap();
            file.value(file.rows.last().unwrap()).map(str::to_owned)
        };
        let said = last_value(text).unwrap_err();
        assert!(said.ends_with(advice), "{said}");
        assert_eq!(last_value(mended).as_deref(), Ok("Do"));
    }
}
