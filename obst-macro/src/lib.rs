//! The macros of obst.
