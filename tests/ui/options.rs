obst::table! {
    #[obst(ignorecase, layout = hased, colour)]
    struct Misspelt: str { "a" }

    #[obst(misses, max_depth = -1, robust = yes, crate = 1, keys = 3, layout = tree, layout = tree)]
    #[obst(ignore_case code_budget = 3, "robust")]
    #[obst]
    struct Malformed: str { "a" }

    #[obst(rename_all = "lowercase", weight = 3)]
    struct Misplaced: str {
        #[obst(ignore_case, weight = 3, sugest_for = "b")]
        #[inline]
        "a",
    }

    #[obst(ignore_case, layout = hashed, robust, max_depth = 9, code_budget = 10001)]
    struct Unsuited: char { 'a'..='z' }

    #[obst(layout = textbook, max_depth = 1)]
    struct Shallow: str { "a", "b" }
}

fn main() {
    let _ = (Misspelt::contains("a"), Malformed::LEN, Unsuited::lookup('a'), Shallow::KEYS);
}
