//! Which separator is taken, and what is said where two fit.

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
        ("amp; 5\nlt; 3", "", [(";", "amp=5 | lt=3"), (" ", "amp;=5 | lt;=3")]),
        ("amp;\nlt;", "", [(";", "amp | lt"), ("\\t", "amp; | lt;")]),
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
            // The tab leaves `x` as a weight, which is then refused.
            assert!(chosen == rows || rows.is_empty() && chosen.contains("`x`"), "{chosen}");
        }
    }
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
