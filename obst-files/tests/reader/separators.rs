//! Tests which separator the reader takes, and its warning when two separators fit.

use crate::columns::{assert_reads, choose, read};

#[test]
fn commas_and_spaces_inside_cells_do_not_split_them() {
    let values = "key = 1, value = 2";
    assert_reads(&[
        ("red\t255,0,0\nblue\t0,0,255", values, "red>255,0,0 | blue>0,0,255"),
        ("red;255,0,0\nblue;0,0,255", values, "red>255,0,0 | blue>0,0,255"),
        (":)\t2\t[1, 3]\n:(\t-2\t[-1, -3]", values, ":)>2 | :(>-2"),
        (":)\t2\t[1, 3]\n:(\t-2\t[-1, -3]", "key = 1, value = 3", ":)>[1, 3] | :(>[-1, -3]"),
        (":)\t2\t[1, 3]\n:(\t-2\t[-1, -3]", "key = 1", ":) | :("),
        (":)\t2\t[1, 3]\n:(\t5\t[-1, -3]", "", ":)=2>[1, 3] | :(=5>[-1, -3]"),
        ("colour\tr,g,b\nred\t255,0,0", "key = \"colour\", value = 2", "red>255,0,0"),
        ("a\t1,5\nb\t0,25", "", "a=1.5 | b=0.25"),
        ("a;1,5\nb;0,25", "", "a=1.5 | b=0.25"),
        ("Smith, Jo\t5\nWu, Li\t3", "", "Smith, Jo=5 | Wu, Li=3"),
        ("A 1\tx\nPixel 7 Pro\ty", values, "A 1>x | Pixel 7 Pro>y"),
        ("&amp;\tAmp\n&lt;\tLess", values, "&amp;>Amp | &lt;>Less"),
        (
            "&eq;\t3\t[2, 2]\n&gt;\t5\t[0]",
            "key = 1, weight = 2, value = 3",
            "&eq;=3>[2, 2] | &gt;=5>[0]",
        ),
        ("word\tcount\nSan Jose\t\nNew York\t2", "key = \"word\"", "San Jose | New York=2"),
        ("&amp;,5\n&lt;,3", "", "&amp;=5 | &lt;=3"),
        ("if,\t5\nelse,\t3", "", "if=5 | else=3"),
        ("+,Plus\n-,Minus", "key = 1", "+ | -"),
    ]);
    for text in ["red\t255,0,0\nblue\t0,0,255", "red;255,0,0\nblue;0,0,255"] {
        let said = read(text, &choose(""));
        assert!(said.starts_with("error k:1: cannot read `255,0,0`"), "{said}");
    }
}

#[test]
fn where_two_separators_fit_both_are_named_and_either_can_be_chosen() {
    let values = "key = 1, value = 2, ";
    for (text, columns, [(first, rows), (second, other_rows)]) in [
        ("a,x;y\nb,z;w", values, [(";", "a,x>y | b,z>w"), (",", "a>x;y | b>z;w")]),
        ("A 66,5\nB 61,7", "", [(" ", "A=66.5 | B=61.7"), (",", "A 66=5 | B 61=7")]),
        ("a 9,0,0\nb 0,0,9", values, [(",", "a 9>0 | b 0>0"), (" ", "a>9,0,0 | b>0,0,9")]),
        ("A 66\t1\nB 51\tx", "", [(" ", "A=66>1 | B=51>x"), ("\\t", "")]),
        ("amp;\t5\nlt;\t3", "", [(";", "amp=5 | lt=3"), ("\\t", "amp;=5 | lt;=3")]),
        ("&gt; 5\n&lt; 3", "", [(";", "&gt=5 | &lt=3"), (" ", "&gt;=5 | &lt;=3")]),
        ("&gt;\n&lt;", "", [(";", "&gt | &lt"), ("\\t", "&gt; | &lt;")]),
        (
            "A 1,\t9\t# a, b\n10 St,\t7 # c",
            "key = 1, weight = 2, ",
            [("\\t", "A 1,=9 | 10 St,=7"), (",", "A 1=9 | 10 St=7")],
        ),
        ("if,\tIf\ndo,\tDo", values, [("\\t", "if,>If | do,>Do"), (",", "if>If | do>Do")]),
    ] {
        let said = read(text, &choose(columns));
        assert!(said.starts_with(&format!("{rows} | warning k:1: ")), "{said}");
        for (sign, rows) in [(first, rows), (second, other_rows)] {
            let choice = format!("{columns}separator = \"{sign}\"");
            assert!(said.contains(&format!("`columns({choice})`")), "{said}");
            let chosen = read(text, &choose(&choice));
            assert_eq!(
                read(&format!("sep={sign}\n{text}"), &choose(columns)).replace("k:3", "k:2"),
                chosen
            );
            // In one of the test cases, choosing tabs puts `x` in the weight column. That case
            // expects an error about `x`, and no rows.
            assert!(chosen == rows || rows.is_empty() && chosen.contains("`x`"), "{chosen}");
        }
    }
}

#[test]
fn a_reading_that_nobody_means_is_not_mentioned() {
    assert_reads(&[
        ("if; 5\nelse; 3", "", "if=5 | else=3"),
        ("if;\nelse;", "", "if | else"),
        ("if; If\nelse; Else", "key = 1, value = 2", "if>If | else>Else"),
        ("12,75 if\n1,5 else", "", "if=12.75 | else=1.5"),
        ("if     1,5\nelse   2,25", "", "if=1.5 | else=2.25"),
        ("utf 8,\"1,5\"\nArea 51,3", "", "utf 8=1.5 | Area 51=3"),
        ("500;Ng, Al\n1;Wu, Li", "key = 2, value = 1", "Ng, Al>500 | Wu, Li>1"),
        ("[a]\n[CLS]\nx=1", "", "[a] | [CLS] | x=1"),
    ]);
}

#[test]
fn a_refusal_ends_with_the_other_separator() {
    let (text, options) = ("amp;\t5\nlt;\t-3", choose(""));
    let said = read(text, &options);
    let [cause, doubt] = said.lines().collect::<Vec<_>>()[..] else { panic!("{said}") };
    assert!(cause.starts_with("error k:2: cannot read `-3`"), "{said}");
    assert!(doubt.contains("tabs fit too, with the key `amp;`"), "{said}");
}

#[test]
fn comments_signs_and_empty_cells_do_not_mislead_a_choice_of_columns() {
    let (weights, all) = ("key = 1, weight = 2", "key = 1, weight = 2, value = 3");
    assert_reads(&[
        (",\t12,75\t# a, b\n+\t1,5 # c", "key = 1", ",=12.75 | +=1.5"),
        ("if\t12 # a\nelse\t5 # c", "key = 1", "if=12 | else=5"),
        ("A 61\t1.5\t# a, b\nB 0\t # c", weights, "A 61=1.5 | B 0"),
        ("if 5\t\nelse 3\t", weights, "if=5 | else=3"),
        ("13,000 &amp;\n2,400 &ne;", "key = 2, weight = 1", "&amp;=13000 | &ne;=2400"),
        ("+,\t0.25,\tPlus\n-,\t1.5,\tMinus", "key = 1", "+=0.25 | -=1.5"),
        ("count,\tword\n1.5,\telse\n,\twhile", "key = \"word\"", "else=1.5 | while"),
        ("red 9 255,0,0\nblue 7 1,2,3", all, "red=9>255,0,0 | blue=7>1,2,3"),
        ("count,9,\"a b\"\ntotal,7,\"c d\"", "key = 1", "count=9 | total=7"),
        ("a A\nb B\ntotal Total\nc C", "key = 1, value = 2", "a>A | b>B | total>Total | c>C"),
    ]);
    let said = read("a 1200 500\nb 500 200\nc 30 3", &choose(weights));
    assert!(said.contains("warning k:2: `500 200` may be one weight, or a weight and"), "{said}");
    assert_reads(&[("a 1200 500\nb \"500 200\"", weights, "a=1200 | b=500200")]);
}

#[test]
fn rows_that_are_too_wide_do_not_hand_the_file_to_a_rare_separator() {
    let said = read("end if A\nif B\nx,y z C\np,q r D", &choose("key = 1, value = 2"));
    assert!(said.starts_with("error k:1: the row has 3 cells"), "{said}");
}

#[test]
fn a_chosen_separator_overrules_the_file() {
    assert_reads(&[
        ("if|3\nelse|1", "separator = \"|\"", "if=3 | else=1"),
        ("sep=;\na;b,1", "separator = \",\"", "a;b=1"),
        ("Route 66\nArea 51", "key = 1, separator = \"\\t\"", "Route 66 | Area 51"),
        ("Wu, Li\nNg, Al", "separator = \"\\t\"", "Wu, Li | Ng, Al"),
    ]);
    for text in ["", "ab", "a", "tab", "\"", "#", "é", "\n"] {
        assert!(text.parse::<obst_files::Separator>().is_err(), "{text:?}");
    }
}
