//! The other ways to look a word up, for every workload.

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
