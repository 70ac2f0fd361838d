//! The contenders, compiled without profile-guided optimisation.

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
