//! The lookup tables of the other crates and tools that obst is compared with. The build script
//! writes these tables.

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
