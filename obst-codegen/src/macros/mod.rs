//! The back end of the macros: turns a table's model into tokens for the rustc that runs them.
//!
//! This code can use the crate `obst`. It reaches the crate through three names that one glob
//! import brings in: `__obst`, `__obst_private` and `__obst_search`.
//!
//! This back end emits an `#[allow]` only where the lint would fire, because allowing a lint that
//! the user forbids is an error. Few are needed: most lints ignore tokens that a macro wrote.

mod data;
mod traits;

use std::cell::RefCell;

use obst_plan::{Plan, Prefilter};
use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::{TokenStreamExt, quote};

use crate::check::checked::Checked;
use crate::emit::context::{Context, Core};
use crate::emit::{self, Backend, Dialect, class};
use crate::model::Model;
use crate::syntax::attributes::{Visibility, has, lint_levels};
use crate::syntax::items::Item;
use crate::tokens::{lex, regroup};

/// In the emitted text, an identifier with this prefix is a placeholder for a user's tokens.
const PLACEHOLDER: &str = "__obst_splice_";

/// Whether the macros emit this item. A method of the trait `Class` is emitted as an inherent
/// function only if the user renamed that method.
pub fn offers(item: Item, is_renamed: bool) -> bool {
    !item.is_scan() || is_renamed
}

/// The struct of a `table!`, followed by the lint attributes for its [`items`].
pub fn declare_struct(table: &Checked) -> TokenStream {
    let Checked { attributes, visibility, name, .. } = table;
    let is_exhaustive =
        matches!(visibility, Visibility::Public) && !has(attributes, "non_exhaustive");
    let allowed = is_exhaustive.then(|| quote!(#[allow(clippy::exhaustive_structs)]));
    let own = attributes.iter().map(|attribute| attribute.for_struct());
    let docs = table.plan_docs();
    let lint_levels = lint_levels(attributes);
    quote!(#(#own)* #(#[doc = #docs])* #allowed #visibility struct #name; #lint_levels)
}

pub fn items(model: &Model<'_>) -> TokenStream {
    let table = model.table;
    let (values, values_slice) = data::values(model);
    let backend = Macros::new(values_slice);
    let cx = &Context::new(model, &backend);
    let scans = class::scans(cx, &|scan| format!("<Self as __obst::Class>::{scan}(key)"));
    let inherent = traits::suggestions(cx) + &scans;
    let shared = emit::items(cx, "#[allow(clippy::same_name_method)]", &inherent);
    let code = backend.tokens(&[data::statics(cx), shared, traits::traits(cx)].concat());

    let obst = &table.settings.obst;
    let names = if cx.imports_core { quote!(short) } else { quote!(locals) };
    let deprecated = table.deprecated.then(|| quote!(#[allow(deprecated)]));
    let trackers = table.settings.trackers();
    // The import could shadow names in the user's values, so the values go outside the inner block.
    quote! {
        #deprecated
        const _: () = {
            #trackers #values
            const _: () = { use #obst::__private::#names::*; #code };
        };
    }
}

/// Declares `const fn search(key) -> Option<usize>` on its own, for `#[optimize]`.
pub fn search(plan: &Plan, obst: &TokenStream) -> TokenStream {
    let function = lex(&emit::search::function(plan, false, &Macros::new(""), Core::FULL_PATHS));
    quote!(use #obst::__private::locals::*; #function)
}

struct Macros {
    dialect: Dialect,
    /// The user's tokens for each placeholder, indexed by its number. They are kept as tokens,
    /// because text would lose their spans, their hygiene and any `$crate`.
    splices: RefCell<Vec<TokenStream>>,
}

impl Macros {
    fn new(values: &'static str) -> Self {
        let dialect = Dialect {
            runtime: "__obst_search".into(),
            constness: "const ",
            has_open_ranges: true,
            // Emit comments as doc comments, because `cargo expand` shows no others.
            comment: "///",
            values,
            first_key: "__OBST_KEYS[__OBST_FIRSTS[position]]",
            error_trait: "__obst_private::FromUnknown",
        };
        Self { dialect, splices: RefCell::default() }
    }

    /// Turns emitted text into tokens, and replaces each placeholder with the user's tokens that it
    /// stands for. Most tables have no placeholders, and skip that second step.
    fn tokens(&self, text: &str) -> TokenStream {
        match &self.splices.borrow()[..] {
            [] => lex(text),
            splices => replace_placeholders(lex(text), splices),
        }
    }
}

impl Backend for Macros {
    fn dialect(&self) -> &Dialect {
        &self.dialect
    }

    fn splice(&self, tokens: TokenStream) -> String {
        let mut splices = self.splices.borrow_mut();
        splices.push(tokens);
        format!(" {PLACEHOLDER}{} ", splices.len() - 1)
    }

    fn byte_string(&self, bytes: &[u8]) -> String {
        Literal::byte_string(bytes).to_string()
    }

    fn prefilter_masks(&self, prefilter: &Prefilter) -> String {
        let width = prefilter.mask_bits / 8;
        let mut bytes = vec![0; width * prefilter.masks.len()];
        let mut at = 0;
        for &mask in &prefilter.masks {
            if mask != 0 {
                bytes[at..at + width].copy_from_slice(&mask.to_le_bytes()[..width]);
            }
            at += width;
        }
        format!("*{}", self.byte_string(&bytes))
    }
}

fn replace_placeholders(tokens: TokenStream, splices: &[TokenStream]) -> TokenStream {
    let mut replaced = TokenStream::new();
    for token in tokens {
        match &token {
            TokenTree::Group(group) => {
                replaced.append(regroup(group, replace_placeholders(group.stream(), splices)))
            }
            TokenTree::Ident(ident) => {
                let number = ident.to_string().strip_prefix(PLACEHOLDER).map(str::parse::<usize>);
                match number.and_then(|number| splices.get(number.ok()?)) {
                    Some(splice) => replaced.extend(splice.clone()),
                    None => replaced.append(token),
                }
            }
            _ => replaced.append(token),
        }
    }
    replaced
}
