//! The contenders as they are built with no profile for the compiler.

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
