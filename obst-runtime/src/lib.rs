//! The solvers of obst.
#![no_std]
