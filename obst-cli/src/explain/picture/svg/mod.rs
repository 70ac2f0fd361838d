//! SVG that needs no other program.

mod card;
mod page;
mod tidy;
mod typeset;
