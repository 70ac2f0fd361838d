//! Sets `cfg(rust_1_89)` for compilers that have AVX-512.
//!
//! Every user compiles and runs this, so it does not start `rustc --version`. It asks the compiler
//! that compiles it: `Result::flatten` became stable in the same release, and a stable inherent
//! method takes precedence over a trait's.
#![allow(dead_code, unstable_name_collisions, clippy::incompatible_msrv)]

trait OldCompiler {
    fn flatten(self) -> Result<(), ()>;
}

impl OldCompiler for Result<Result<(), ()>, ()> {
    fn flatten(self) -> Result<(), ()> {
        Err(())
    }
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs\ncargo::rustc-check-cfg=cfg(rust_1_89)");
    if Ok(Ok::<(), ()>(())).flatten() == Ok(()) {
        println!("cargo::rustc-cfg=rust_1_89");
    }
}
