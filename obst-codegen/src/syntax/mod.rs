//! The first step: from tokens to what the user wrote. Nothing here reads a file or plans a search.

pub mod attributes;
pub mod catch_all;
mod columns;
pub mod conditions;
pub mod data_file;
mod derive_input;
pub mod discriminant;
pub mod enumeration;
pub mod foreign;
pub mod fragments;
pub mod grammar;
pub mod items;
pub mod lifetimes;
pub mod literal;
pub mod rename;
pub mod settings;
pub mod table;
