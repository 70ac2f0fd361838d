//! One tree as nested `match`. Where its hot part ends, the code hands over to a loop over data.

use obst_plan::{Forest, Order, Packing, Plan, data};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::emit::scalars::{key_pattern, ordinal};
use crate::literals::{hex, number, quoted, scalar_literal};
use crate::target::Target;

pub struct Trees<'a> {
    pub plan: &'a Plan,
    pub target: &'a Target,
    pub forest: &'a Forest,
    /// The cold nodes so far.
    pub records: &'a mut Vec<u8>,
}

impl Trees<'_> {
    /// An expression that finds the tree for the length of `key`, and searches it.
    pub fn by_length(&mut self, index: Option<usize>) -> TokenStream {
        let (Some(index), Some(lengths)) = (index, &self.forest.lengths) else {
            return quote!(None);
        };
        let (len, found) = (number(self.forest.partition.groups[index].label), self.tree(index));
        let sides = match (lengths.left(index), lengths.right(index)) {
            (shorter @ Some(_), longer @ Some(_)) => {
                let (shorter, longer) = (self.by_length(shorter), self.by_length(longer));
                let less = self.less_than(&len);
                quote!(#less => #shorter, _ => #longer)
            }
            (shorter, longer) => {
                let other = self.by_length(shorter.or(longer));
                quote!(_ => #other)
            }
        };
        quote!(match key.len() { #len => #found, #sides })
    }

    /// An expression that searches the tree of a group for `key`.
    pub fn tree(&mut self, group: usize) -> TokenStream {
        let order = self.forest.partition.groups[group].order;
        let root = self.subtree(order, self.forest.shape.roots[group]);
        match order {
            Order::Packed(packing) => {
                let word = packed(packing);
                quote!({ let word = #word; #root })
            }
            Order::Text | Order::Ordinal => root,
        }
    }

    fn subtree(&mut self, order: Order, index: usize) -> TokenStream {
        let (plan, node, weighted) =
            (self.plan, &self.forest.shape.nodes[index], self.plan.key(self.forest, index));
        if !self.forest.hot[index] {
            return self.walk(order, index);
        }
        let (key_type, fold) =
            (plan.workload.keys.key_type, plan.workload.keys.options.ignore_case);
        let left = node.left.map(|left| self.subtree(order, left));
        let right = node.right.map(|right| self.subtree(order, right));
        let position = number(weighted.position);
        let (subject, equal, less, found) = match order {
            Order::Text => {
                let text = Literal::byte_string(weighted.key.text());
                (
                    quote!(compare(key, #text, #fold)),
                    quote!(Equal),
                    quote!(Less),
                    quote!(Some(#position)),
                )
            }
            Order::Ordinal => {
                let least = scalar_literal(key_type, weighted.key.bounds().0);
                (
                    quote!(key),
                    key_pattern(key_type, &weighted.key),
                    self.less_than(&least),
                    quote!(Some(#position)),
                )
            }
            Order::Packed(packing) => {
                // The comment lets a reader see which key the number is. In a file, a doc comment
                // on an arm would give a warning, so the printer is asked for a plain one.
                let comment = if self.target.is_source() { quote!(comment) } else { quote!(doc) };
                let text = weighted.key.text();
                let (name, word) = (format!(" {}", quoted(text)), hex(packing.pack(text)));
                let found = confirmed(packing, text, fold, quote!(Some(#position)));
                (quote!(word), quote!(#[#comment = #name] #word), self.less_than(&word), found)
            }
        };
        // Nothing is less than the least value, and rustc refuses a pattern for it.
        let is_least = match order {
            Order::Text => false,
            Order::Ordinal => weighted.key.bounds().0 == 0,
            Order::Packed(packing) => packing.pack(weighted.key.text()) == 0,
        };
        let sides = match (left, right) {
            (None, Some(right)) if is_least => quote!(_ => #right),
            (Some(left), Some(right)) => quote!(#less => #left, _ => #right),
            (Some(only), None) | (None, Some(only)) if self.skips_empty_side(order, index) => {
                quote!(_ => #only)
            }
            (Some(left), None) => quote!(#less => #left, _ => None),
            (None, Some(right)) => quote!(#less => None, _ => #right),
            (None, None) => quote!(_ => None),
        };
        quote!(match #subject { #equal => #found, #sides })
    }

    /// The pattern of all values under `bound`. Old Rust has no range without a start.
    fn less_than(&self, bound: &Literal) -> TokenStream {
        if self.target.is_old_rust() { quote!(less if less < #bound) } else { quote!(..#bound) }
    }

    /// A word on a node's empty side finds nothing on the other either, so that branch can go if
    /// hardly any search would take it.
    fn skips_empty_side(&self, order: Order, index: usize) -> bool {
        let (nodes, node) = (&self.forest.shape.nodes, &self.forest.shape.nodes[index]);
        let below = node.left.or(node.right).map_or(0, |child| nodes[child].frequency);
        let misses = node.frequency - self.forest.partition.members[index].weight - below;
        matches!(order, Order::Packed(_)) && misses <= node.frequency / 16
    }

    fn walk(&mut self, order: Order, index: usize) -> TokenStream {
        let root = Literal::u32_unsuffixed(data::write_records(
            self.plan,
            self.forest,
            order,
            index,
            self.records,
        ));
        let (key_type, fold) =
            (self.plan.workload.keys.key_type, self.plan.workload.keys.options.ignore_case);
        match order {
            Order::Text => quote!(by_text(&COLD.0, #root, key, #fold)),
            Order::Packed(_) => quote!(by_packed(&COLD.0, #root, word, key, #fold)),
            Order::Ordinal => {
                let (width, ordinal) = (number(key_type.width()), ordinal(key_type));
                quote!(by_ordinal::<#width>(&COLD.0, #root, #ordinal as u128))
            }
        }
    }
}

/// `found`, if the bytes that the packed word does not prove are those of `text`.
fn confirmed(packing: Packing, text: &[u8], fold: bool, found: TokenStream) -> TokenStream {
    let condition = match packing.checks(text) {
        Some(checks) if checks.is_empty() => return found,
        Some(checks) => {
            let values = checks.iter().map(|check| hex(check.pack(text)));
            let words = checks.iter().copied().map(packed);
            quote!(#(#words == #values)&&*)
        }
        None => {
            let text = Literal::byte_string(text);
            quote!(equal(key, #text, #fold))
        }
    };
    quote!(if #condition { #found } else { None })
}

fn packed(packing: Packing) -> TokenStream {
    let (width, first) = (number(packing.width), number(packing.first));
    let word = match packing.second.map(number) {
        Some(second) => quote!(pack::<#width>(key, #first, #second)),
        None => quote!(read::<#width>(key, #first)),
    };
    let case_mask = (packing.case_mask != 0).then(|| hex(packing.case_mask)).into_iter();
    quote!(#word #(| #case_mask)*)
}
