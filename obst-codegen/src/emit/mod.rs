//! Writes the code that both back ends share: the search, the inherent items and the conversions.
//!
//! Code is written as text. A macro runs unoptimised, and rustc lexes one long string far faster
//! than the macro can hand it the same tokens one by one. Each statement is written on a line of
//! its own, so that the source back end only has to indent the text.
//!
//! The code must compile in any scope. So it names everything by a full path, or through a glob
//! import that shadows the user's names. It calls a method by its path if a trait of the user's
//! could have a method of the same name, and it keeps its private items in anonymous constants.

pub mod class;
pub mod context;
mod conversions;
mod in_place;
mod inherent;
mod private;
pub mod search;
mod serde;

use obst_plan::data::Slots;
use obst_plan::{Forest, InPlacePlan, PerfectHash, Prefilter};
use proc_macro2::TokenStream;

use self::context::Context;

/// The methods that each back end provides to the shared code.
///
/// A back end also declares the table's data: `__OBST_KEYS`, `__OBST_VALUES` and the type
/// `__ObstValue`.
pub trait Backend {
    fn dialect(&self) -> &Dialect;

    /// Returns text that stands for some of the user's own tokens, such as a type.
    fn splice(&self, tokens: TokenStream) -> String;

    fn byte_string(&self, bytes: &[u8]) -> String;

    /// Returns an expression for the array of bytes that holds a prefilter's masks.
    fn prefilter_masks(&self, prefilter: &Prefilter) -> String;

    /// Declares one `HashTable` for each range of key lengths, named `HASH_0`, `HASH_1` and so on.
    /// If this returns `None`, the caller writes the hash tables as byte strings instead.
    fn hash_tables(&self, _: &Forest, _: &[PerfectHash], _: &[Slots]) -> Option<String> {
        None
    }

    /// Declares `DATA`, the `size` bytes of the table that `lookup_in` searches. If this returns
    /// `None`, they are written out as a byte string instead.
    fn in_place_data(&self, _: &InPlacePlan, _size: usize) -> Option<String> {
        None
    }
}

/// The pieces of source text that differ between the back ends.
pub struct Dialect {
    /// The path of the module that holds the runtime functions.
    pub runtime: String,
    /// `"const "` if a search can be a `const fn`, and otherwise empty.
    pub constness: &'static str,
    /// Whether a pattern may be a range with no start, such as `..5`.
    pub has_open_ranges: bool,
    /// The marker that starts a comment in the emitted code, such as `//`.
    pub comment: &'static str,
    /// An expression for the slice of values.
    pub values: &'static str,
    /// An expression for the first key of the entry at `position`, in a table with aliases.
    pub first_key: &'static str,
    /// The trait whose `from` converts obst's error into the type of the option `error`.
    pub error_trait: &'static str,
}

/// Returns the items that do not depend on the back end. `own` holds any inherent items that the
/// back end adds, and `attributes` is put on the inherent `impl`.
pub fn items(cx: &Context<'_>, attributes: &str, own: &str) -> String {
    let inherent = cx.implement("", "", &(inherent::items(cx) + own));
    [&private::functions(cx), attributes, &inherent, &conversions::traits(cx), &serde::traits(cx)]
        .concat()
}

/// The attributes of a search function. A debug build would only grow if the search were inlined.
const INLINE_IN_RELEASE: &str = "#[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]";

/// Declares a static that holds `bytes`. `aligned` is the path of the runtime's type `Aligned`.
fn static_bytes(backend: &dyn Backend, aligned: &str, name: &str, bytes: &[u8]) -> String {
    let literal = backend.byte_string(bytes);
    format!("static {name}: {aligned}<{}> = {aligned}(*{literal});\n", bytes.len())
}

/// Joins the items with commas. A long list starts on a new line, and is wrapped.
pub fn list(items: &[String]) -> String {
    const WIDTH: usize = 80;
    let mut text = String::new();
    let mut line_start = 0;
    for item in items {
        if text.len() - line_start > WIDTH {
            text += ",\n";
            line_start = text.len();
        } else if !text.is_empty() {
            text += ", ";
        }
        text += item;
    }
    if line_start > 0 { format!("\n{text},\n") } else { text }
}
