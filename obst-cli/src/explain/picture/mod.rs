//! Draws a plan as text, DOT, Mermaid or SVG.
//!
//! `content` decides what to show and how to word it. The module of each format only lays that out
//! and escapes it.

mod content;
mod dot;
mod graph;
mod mermaid;
mod outline;
mod svg;
mod text;

pub use content::{Picture, counted};
