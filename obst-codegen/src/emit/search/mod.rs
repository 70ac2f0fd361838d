//! The search function: its data, and its front step.

#[cfg(feature = "generate")]
mod fill;
mod hash;
pub mod slot_order;
mod tree;

use obst_plan::{DirectTable, Forest, Key, KeyType, Plan, Prefilter, Split, data};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use self::tree::Trees;
use super::scalars::{key_pattern, ordinal, searched_type};
use crate::check::keys::WrittenKey;
use crate::literals::{number, scalar_literal};
use crate::target::Target;

/// Within its caller, a leaf jumps straight to what the caller does for that key, which is worth a
/// tenth to a quarter of the time. Trees with more branches than this stay in a function of their
/// own, since each copy would add tenths of a second to a release build.
const MOST_INLINED_BRANCHES: usize = 128;

/// `const fn search(key) -> Option<usize>`, for a macro. The names of `locals` must be free there.
pub fn search(plan: &Plan, obst: &TokenStream) -> TokenStream {
    Search::new(plan, &Target::Macro, &[], false).function(obst)
}

/// A search, and its data as that is gathered.
pub struct Search<'a> {
    plan: &'a Plan,
    target: &'a Target,
    /// The keys as generated source lists them.
    #[cfg_attr(not(feature = "generate"), allow(dead_code))]
    written: &'a [WrittenKey],
    /// Whether the values are in [`slot_order`].
    by_slot: bool,
    items: TokenStream,
    /// The nodes that are not code.
    records: Vec<u8>,
}

impl<'a> Search<'a> {
    pub fn new(
        plan: &'a Plan,
        target: &'a Target,
        written: &'a [WrittenKey],
        by_slot: bool,
    ) -> Self {
        Self { plan, target, written, by_slot, items: TokenStream::new(), records: Vec::new() }
    }

    pub fn function(mut self, obst: &TokenStream) -> TokenStream {
        let Self { plan, target, by_slot, .. } = self;
        let (key_type, constness) = (plan.workload.keys.key_type, target.constness());
        let (searched, helpers) = (searched_type(key_type), target.helpers(obst));
        let answer = quote!(::core::option::Option<::core::primitive::usize>);

        let mut body = None;
        for forest in plan.forests() {
            let step = self.step(forest);
            body = Some(match body {
                None => step,
                Some(first) => quote!(match #first { None => #step, found => found }),
            });
        }
        let mut body = body.unwrap_or_else(|| quote!(None));
        if let Some(table) = plan.direct() {
            body = self.direct(table, body);
        }
        let prefilter = plan.prefilter.as_ref().map(|prefilter| self.prefilter(prefilter));
        if !self.records.is_empty() {
            let records = std::mem::take(&mut self.records);
            self.declare("COLD", &records);
        }

        let (items, width_check) = (self.items, width_check(plan));
        let inline = quote! {
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[cfg_attr(debug_assertions, inline)]
        };
        let body = quote!({ use #helpers::*; #width_check #items #prefilter #body });
        if !by_slot {
            return quote!(#inline #constness fn search(key: #searched) -> #answer #body);
        }
        quote! {
            #inline const fn locate(key: #searched, by_slot: ::core::primitive::bool) -> #answer #body
            #[inline(always)] const fn search(key: #searched) -> #answer { locate(key, false) }
        }
    }

    /// Returns an expression for the bytes.
    fn declare(&mut self, name: &str, bytes: &[u8]) -> TokenStream {
        let (name, len) = (format_ident!("{name}"), number(bytes.len()));
        let bytes = Literal::byte_string(bytes);
        self.items.extend(quote!(static #name: Aligned<#len> = Aligned(*#bytes);));
        quote!(&#name.0)
    }

    /// The masks are integers, not bytes, so that a debug build too reads each in one step.
    fn prefilter(&mut self, prefilter: &Prefilter) -> TokenStream {
        let (mask, len) =
            (format_ident!("u{}", prefilter.mask_bits), number(prefilter.masks.len()));
        let (mut rows, mut masks) = (Vec::new(), Vec::new());
        for (row, &mask) in prefilter.masks.iter().enumerate() {
            if mask != 0 {
                rows.push(number(row));
                masks.push(Literal::u64_unsuffixed(mask));
            }
        }
        self.items.extend(quote! {
            static PREFILTER: [#mask; #len] = prefilter_masks(0, &[#(#rows),*], &[#(#masks),*]);
        });
        quote! {
            match prefilter_rows(key) {
                Some(rows) if PREFILTER[rows[3]] & PREFILTER[rows[0]] & PREFILTER[rows[2]] & PREFILTER[rows[1]] != 0 => {}
                _ => return None,
            }
        }
    }

    /// An expression that reads a direct table, or is `others` outside its window.
    fn direct(&mut self, table: &DirectTable, others: TokenStream) -> TokenStream {
        let key_type = self.plan.workload.keys.key_type;
        let slots = self.declare("DIRECT", &data::direct_slots(self.plan, table));
        let values = key_pattern(key_type, &Key::Range(table.least, table.greatest));
        let (ordinal, least) = (ordinal(key_type), Literal::u128_unsuffixed(table.least));
        let found = self.reordered(quote!(in_window(#slots, (#ordinal - #least) as usize)));
        quote!(match key { #values => #found, _ => #others })
    }

    /// An expression that searches one forest.
    fn step(&mut self, forest: &Forest) -> TokenStream {
        let Self { plan, target, .. } = *self;
        let mut trees = Trees { plan, target, forest, records: &mut self.records };
        let mut code = match &forest.partition.split {
            Split::Hash(tables) => return self.hash(forest, tables),
            Split::None => forest.partition.groups.first().map_or(quote!(None), |_| trees.tree(0)),
            Split::Length => {
                trees.by_length(forest.lengths.as_ref().and_then(|lengths| lengths.root()))
            }
        };
        // A range takes two comparisons.
        let branches = 1 + usize::from(plan.workload.keys.has_ranges());
        if branches * forest.hot.iter().filter(|&&hot| hot).count() > MOST_INLINED_BRANCHES {
            let (searched, constness) =
                (searched_type(plan.workload.keys.key_type), target.constness());
            let function = quote!(#constness fn trees(key: #searched) -> Option<usize> { #code });
            code = quote!(({ #function trees(key) }));
        }
        self.reordered(code)
    }

    /// From an expression that finds a position, one that finds a cell if asked `by_slot`.
    fn reordered(&self, found: TokenStream) -> TokenStream {
        if !self.by_slot {
            return found;
        }
        quote!(match #found { Some(position) if by_slot => Some(cell_of(position)), found => found })
    }
}

/// Keys of type `usize` and `isize` are planned as 64 bits wide, which the target's may not be.
fn width_check(plan: &Plan) -> Option<TokenStream> {
    let (key_type, keys) = (plan.workload.keys.key_type, &plan.workload.keys.keys);
    let KeyType::Integer { name: name @ ("usize" | "isize"), .. } = key_type else { return None };
    let (zero, type_name) = (key_type.zero(), format_ident!("{name}"));
    let mut checks = TokenStream::new();
    for ordinal in [keys.first()?.key.bounds().0, keys.last()?.key.bounds().1] {
        // Every target has 16 bits.
        if ordinal.abs_diff(zero) > i16::MAX as u128 {
            let (key, wide) = (scalar_literal(key_type, ordinal), searched_type(key_type));
            let message = format!(
                "the key {key} does not fit in this target's `{name}`; use a key type of 64 bits"
            );
            checks.extend(quote! {
                const _: () = {
                    let key: #wide = #key;
                    ::core::assert!(key as ::core::primitive::#type_name as #wide == key, #message);
                };
            });
        }
    }
    Some(checks)
}
