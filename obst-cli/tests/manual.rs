//! `obst completions` and `obst man`.

use std::process::Command;

fn obst(arguments: &[&str]) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_obst")).args(arguments).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn every_shell_completes_the_flags() {
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        let script = obst(&["completions", shell]);
        assert!(script.contains("explain") && script.contains("key-column"), "{shell}");
    }
}

#[test]
fn the_program_and_each_command_have_a_page() {
    assert!(obst(&["man"]).contains("obst\\-count(1)"));
    let page = obst(&["man", "count"]);
    assert!(page.contains(".TH obst-count 1") && page.contains("\\-\\-skip"), "{page}");
}
