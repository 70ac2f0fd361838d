//! One tree as nested `match`. Where its hot part ends, the code hands over to a loop over data.

use obst_plan::{Key, KeyType, Node, Order, Packing, Plan, Tree};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::search::ordinal;
use super::{number, scalar_literal};

pub struct Trees<'a> {
    plan: &'a Plan,
    /// The cold nodes so far.
    pub records: Vec<u8>,
}

impl<'a> Trees<'a> {
    pub fn new(plan: &'a Plan) -> Self {
        Self { plan, records: Vec::new() }
    }

    /// An expression that finds the tree for the length of `key`, and searches it.
    pub fn by_length(&mut self, index: Option<usize>) -> TokenStream {
        let Some(index) = index else { return quote!(None) };
        let tree = &self.plan.trees[index];
        let (len, found) = (number(tree.branch), self.tree(tree));
        let sides = match (tree.shorter, tree.longer) {
            (shorter @ Some(_), longer @ Some(_)) => {
                let (shorter, longer) = (self.by_length(shorter), self.by_length(longer));
                quote!(..#len => #shorter, _ => #longer)
            }
            (shorter, longer) => {
                let other = self.by_length(shorter.or(longer));
                quote!(_ => #other)
            }
        };
        quote!(match key.len() { #len => #found, #sides })
    }

    /// An expression that searches the tree for `key`.
    pub fn tree(&mut self, tree: &Tree) -> TokenStream {
        let root = self.subtree(tree, tree.root);
        match tree.order {
            Order::Packed(packing) => {
                let word = packed(packing);
                quote!({ let word = #word; #root })
            }
            Order::Text | Order::Ordinal => root,
        }
    }

    fn subtree(&mut self, tree: &Tree, index: usize) -> TokenStream {
        let (plan, node, entry) = (self.plan, &self.plan.nodes[index], self.plan.entry(index));
        if !node.hot {
            return self.walk(tree, index);
        }
        let (key_type, fold) = (plan.table.key_type, plan.table.options.ignore_case);
        let left = node.left.map(|left| self.subtree(tree, left));
        let right = node.right.map(|right| self.subtree(tree, right));
        let position = number(entry.position);
        let (subject, equal, less, found) = match tree.order {
            Order::Text => {
                let text = Literal::byte_string(entry.key.text());
                (
                    quote!(compare(key, #text, #fold)),
                    quote!(Equal),
                    quote!(Less),
                    quote!(Some(#position)),
                )
            }
            Order::Ordinal => {
                let least = scalar_literal(key_type, entry.key.bounds().0);
                (
                    quote!(key),
                    key_pattern(key_type, &entry.key),
                    quote!(..#least),
                    quote!(Some(#position)),
                )
            }
            Order::Packed(packing) => {
                // The comment lets a reader of the expansion see which key the number is.
                let (name, word) = (
                    format!(" {}", key_type.show(&entry.key)),
                    hex(packing.word(entry.key.text())),
                );
                let found = confirmed(packing, entry.key.text(), fold, quote!(Some(#position)));
                (quote!(word), quote!(#[doc = #name] #word), quote!(..#word), found)
            }
        };
        // Nothing is less than the least value, and rustc refuses a pattern for it.
        let is_least = match tree.order {
            Order::Text => false,
            Order::Ordinal => entry.key.bounds().0 == 0,
            Order::Packed(packing) => packing.word(entry.key.text()) == 0,
        };
        let sides = match (left, right) {
            (None, Some(right)) if is_least => quote!(_ => #right),
            (Some(left), Some(right)) => quote!(#less => #left, _ => #right),
            (Some(only), None) | (None, Some(only)) if self.skips_empty_side(tree, node) => {
                quote!(_ => #only)
            }
            (Some(left), None) => quote!(#less => #left, _ => None),
            (None, Some(right)) => quote!(#less => None, _ => #right),
            (None, None) => quote!(_ => None),
        };
        quote!(match #subject { #equal => #found, #sides })
    }

    /// A word on a node's empty side finds nothing on the other either, so that branch can go if
    /// hardly any search would take it.
    fn skips_empty_side(&self, tree: &Tree, node: &Node) -> bool {
        let below = node.left.or(node.right).map_or(0.0, |child| self.plan.nodes[child].traffic);
        let misses = node.traffic - node.weight.to_f64() - below;
        matches!(tree.order, Order::Packed(_)) && misses <= node.traffic / 16.0
    }

    fn walk(&mut self, tree: &Tree, index: usize) -> TokenStream {
        let root = Literal::u32_unsuffixed(self.plan.write_records(tree, index, &mut self.records));
        let (key_type, fold) = (self.plan.table.key_type, self.plan.table.options.ignore_case);
        match tree.order {
            Order::Text => quote!(walk::by_text(&COLD.0, #root, key, #fold)),
            Order::Packed(_) => quote!(walk::by_word(&COLD.0, #root, word, key, #fold)),
            Order::Ordinal => {
                let (width, ordinal) = (number(key_type.width()), ordinal(key_type));
                quote!(walk::by_ordinal::<#width>(&COLD.0, #root, #ordinal as u128))
            }
        }
    }
}

/// `found`, if the bytes that the packed word does not prove are those of `text`.
fn confirmed(packing: Packing, text: &[u8], fold: bool, found: TokenStream) -> TokenStream {
    let condition = match packing.checks(text) {
        Some(checks) if checks.is_empty() => return found,
        Some(checks) => {
            let values = checks.iter().map(|check| hex(check.word(text)));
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
    let blur = (packing.blur != 0).then(|| hex(packing.blur)).into_iter();
    quote!(#word #(| #blur)*)
}

fn hex(word: u64) -> Literal {
    format!("{word:#x}").parse().unwrap_or_else(|_| Literal::u64_unsuffixed(word))
}

pub fn key_pattern(key_type: KeyType, key: &Key) -> TokenStream {
    let (least, greatest) = key.bounds();
    let (least, greatest) = (scalar_literal(key_type, least), scalar_literal(key_type, greatest));
    if key.is_range() { quote!(#least..=#greatest) } else { quote!(#least) }
}
