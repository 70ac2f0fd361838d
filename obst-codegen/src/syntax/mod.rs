//! The first step: parses tokens into declarations. Nothing here reads a file or plans a search.

pub mod attributes;
pub mod catch_all;
pub mod conditions;
pub mod data_file;
pub mod enumeration;
pub mod foreign;
pub mod fragments;
pub mod generics;
pub mod grammar;
pub mod items;
pub mod lifetimes;
pub mod literal;
mod options;
pub mod rename;
pub mod settings;
pub mod table;
