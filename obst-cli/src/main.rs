//! The `obst` program.

fn main() {}
