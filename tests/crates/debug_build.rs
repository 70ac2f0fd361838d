//! Tests the code that the macros' tables run in a debug build.
//!
//! The workspace builds obst-runtime without debug assertions, so the other tests of the macros run
//! its release code. This test builds a crate with debug assertions on, as a user's debug build
//! does.

use crate::scratch::Crate;

#[test]
fn a_debug_build_gives_the_same_answers() {
    // The code that loads a word's bytes for hashing depends on the length of the table's shortest
    // key. The test varies that length to cover each version of the code.
    let key =
        |len: usize, index: usize| format!("{:?}", &format!("{index:x}zyxwvu").repeat(9)[..len]);
    let mut checks = String::new();
    for shortest in [1, 2, 4, 8, 40] {
        let keys: Vec<_> = (0..16).map(|index| key(shortest + index % 12, index)).collect();
        for layout in ["hashed", "tree", "textbook"] {
            checks += &format!("check!({layout}: {});\n", keys.join(", "));
        }
    }
    let source = include_str!("sources/debug_build.rs").replace("CHECKS", &checks);
    let user = Crate::plain("debug_build");
    assert_eq!(user.write("src/main.rs", &source).cargo(&["run"]), "15 tables\n");
}
