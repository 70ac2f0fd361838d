//! A plan as a table of text, DOT, Mermaid or SVG.
//!
//! `content` chooses what to show and words it, once. Each format only places and escapes it.

mod content;
mod dot;
mod graph;
mod mermaid;
mod outline;
mod svg;
mod text;

pub use content::{Picture, counted};
