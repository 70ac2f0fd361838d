//! Writes search trees as nested `match`es. Only the frequently visited (hot) nodes become code.
//! Below them, the code calls a loop that walks the remaining nodes as data.

use obst_plan::{Forest, Order, Packing, Plan, data};

use super::{expression, ordinal};
use crate::emit::Backend;
use crate::literals::{self, quoted};

pub struct Trees<'a> {
    pub plan: &'a Plan,
    pub backend: &'a dyn Backend,
    pub forest: &'a Forest,
    /// The encoded tree nodes that the emitted code walks in a loop.
    pub records: &'a mut Vec<u8>,
}

impl Trees<'_> {
    /// Writes a binary search on `len`, starting at `node`. Each length leads to its own tree.
    pub fn by_length(&mut self, node: Option<usize>) -> String {
        let (Some(node), Some(lengths)) = (node, &self.forest.lengths) else {
            return "None".into();
        };
        let len = self.forest.partition.groups[node].label.to_string();
        let tree = expression(self.tree(node));
        let others = match (lengths.left(node), lengths.right(node)) {
            (shorter @ Some(_), longer @ Some(_)) => {
                let less = self.less_than(&len);
                format!("{less} => {},\n_ => {},", self.by_length(shorter), self.by_length(longer))
            }
            (shorter, longer) => format!("_ => {},", self.by_length(shorter.or(longer))),
        };
        format!("match len {{\n{len} => {tree},\n{others}\n}}")
    }

    pub fn tree(&mut self, group: usize) -> String {
        let order = self.forest.partition.groups[group].order;
        let root = self.subtree(order, self.forest.shape.roots[group]);
        match order {
            Order::Packed(packing) => format!("let word = {};\n{root}", packed(packing)),
            Order::Text | Order::Ordinal => root,
        }
    }

    fn subtree(&mut self, order: Order, index: usize) -> String {
        if !self.forest.hot[index] {
            return self.walk(order, index);
        }
        let set = &self.plan.workload.keys;
        let node = &self.forest.shape.nodes[index];
        let weighted = self.plan.key(self.forest, index);
        let left = node.left.map(|left| self.subtree(order, left));
        let right = node.right.map(|right| self.subtree(order, right));
        let hit = format!("Some({})", weighted.position);
        // `less` is the pattern for smaller keys. It is `None` if the node's key is the minimum of
        // its type, because rustc rejects an empty range such as `..0`.
        let (subject, equal_arm, less) = match order {
            Order::Text => {
                let text = self.backend.byte_string(weighted.key.text());
                let subject = format!("compare(key, {text}, {})", set.options.ignore_case);
                (subject, format!("Equal => {hit}"), Some("Less".into()))
            }
            Order::Ordinal => {
                let least = weighted.key.bounds().0;
                let less = self.less_than(&literals::scalar(set.key_type, least));
                let pattern = literals::key(set.key_type, &weighted.key, false);
                ("key".into(), format!("{pattern} => {hit}"), (least > 0).then_some(less))
            }
            Order::Packed(packing) => {
                let text = weighted.key.text();
                let number = packing.pack(text);
                let pattern = format!("{number:#x}");
                // Emit a comment that shows which key the number stands for.
                let comment = self.backend.dialect().comment;
                let hit = self.confirm(packing, text, hit);
                let arm = format!("{comment} {}\n{pattern} => {hit}", quoted(text));
                ("word".into(), arm, (number > 0).then(|| self.less_than(&pattern)))
            }
        };
        let skips_test = self.skips_empty_side(order, index);
        let others = match (less, left, right) {
            (Some(less), Some(left), Some(right)) => format!("{less} => {left},\n_ => {right}"),
            (_, Some(only), None) | (_, None, Some(only)) if skips_test => format!("_ => {only}"),
            (Some(less), Some(left), None) => format!("{less} => {left},\n_ => None"),
            (Some(less), None, Some(right)) => format!("{less} => None,\n_ => {right}"),
            (_, _, right) => format!("_ => {}", right.as_deref().unwrap_or("None")),
        };
        format!("match {subject} {{\n{equal_arm},\n{others},\n}}")
    }

    fn less_than(&self, bound: &str) -> String {
        match self.backend.dialect().has_open_ranges {
            true => format!("..{bound}"),
            false => format!("less if less < {bound}"),
        }
    }

    /// Whether a node with one child should skip the `<` test and always go to that child. This is
    /// safe: a word that belongs on the childless side equals no key, so it still misses. It is
    /// also faster if such words are rare.
    fn skips_empty_side(&self, order: Order, index: usize) -> bool {
        let nodes = &self.forest.shape.nodes;
        let node = &nodes[index];
        let below = node.left.or(node.right).map_or(0, |child| nodes[child].frequency);
        let misses = node.frequency - self.forest.partition.members[index].weight - below;
        matches!(order, Order::Packed(_)) && misses <= node.frequency / 16
    }

    /// Stores a subtree as data, and returns the call that searches it.
    fn walk(&mut self, order: Order, index: usize) -> String {
        let root = data::write_records(self.plan, self.forest, order, index, self.records);
        let key_type = self.plan.workload.keys.key_type;
        let fold = self.plan.workload.keys.options.ignore_case;
        match order {
            Order::Text => format!("by_text(&COLD.0, {root}, key, {fold})"),
            Order::Packed(_) => format!("by_packed(&COLD.0, {root}, word, key, {fold})"),
            Order::Ordinal => {
                format!(
                    "by_ordinal::<{}>(&COLD.0, {root}, {} as u128)",
                    key_type.width(),
                    ordinal(key_type)
                )
            }
        }
    }

    /// Wraps the code `hit` in a test that all of `key` equals `text`. The test is needed because
    /// the tree's nodes compare only some of the bytes.
    fn confirm(&self, packing: Packing, text: &[u8], hit: String) -> String {
        let Some(checks) = packing.checks(text) else {
            let fold = self.plan.workload.keys.options.ignore_case;
            let text = self.backend.byte_string(text);
            return format!("if equal(key, {text}, {fold}) {{ {hit} }} else {{ None }}");
        };
        // rustc checks a `match` on a literal faster than it checks `==`.
        checks.iter().rfold(hit, |hit, &check| {
            format!("match {} {{ {:#x} => {hit}, _ => None }}", packed(check), check.pack(text))
        })
    }
}

/// An expression that reads some bytes of `key` as one integer.
fn packed(Packing { width, first, second, case_mask }: Packing) -> String {
    let bytes = match second {
        Some(second) => format!("pack::<{width}>(key, {first}, {second})"),
        None => format!("read::<{width}>(key, {first})"),
    };
    if case_mask == 0 { bytes } else { format!("{bytes} | {case_mask:#x}") }
}
