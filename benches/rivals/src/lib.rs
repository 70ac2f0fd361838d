//! The tables of other crates and tools, for every workload. The build script writes them.

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
