//! The trees behind the front step.

use obst_runtime::Error;

use crate::table::ranked;
use crate::{Layout, Node, OptionError, Order, Packing, Plan, Split, Tree, Weight};

/// Gives each branch a tree with its keys in order, but no shape yet.
pub(super) fn sort_into_trees(plan: &mut Plan) {
    let entries = &plan.table.entries;
    let branches: Vec<usize> = entries.iter().map(|entry| plan.branch(&entry.key)).collect();
    let branches = branches.as_slice();
    let by_branch = ranked(branches.len(), &|a, b| branches[a].cmp(&branches[b]));
    let (mut trees, mut nodes) = (Vec::new(), Vec::with_capacity(entries.len()));
    for members in by_branch.chunk_by(|&a, &b| branches[a] == branches[b]) {
        let tree = Tree {
            branch: branches[members[0]],
            order: order_for(plan, members),
            nodes: nodes.len()..nodes.len() + members.len(),
            root: nodes.len(),
            last_gap: Weight::ZERO,
            shorter: None,
            longer: None,
        };
        let mut push = |entry: usize| {
            nodes.push(Node { entry, weight: entries[entry].weight, ..Node::default() });
        };
        if let [only] = *members {
            push(only);
        } else {
            let key = |member: usize| &entries[members[member]].key;
            let in_order = ranked(members.len(), &|a, b| plan.side(&tree, key(b), key(a)));
            in_order.into_iter().for_each(|member| push(members[member]));
        }
        trees.push(tree);
    }
    (plan.trees, plan.nodes) = (trees, nodes);
}

fn order_for(plan: &Plan, members: &[usize]) -> Order {
    match plan.split {
        Split::Hash { .. } => Order::Text,
        Split::Length => {
            let text = |&member: &usize| plan.table.entries[member].key.text();
            let keys: Vec<_> = members.iter().map(text).collect();
            Packing::separating(&keys, plan.table.options.ignore_case)
                .map_or(Order::Text, Order::Packed)
        }
        _ if plan.table.key_type.is_text() => Order::Text,
        _ => Order::Ordinal,
    }
}

/// Solves each tree for its weights.
pub(super) fn shape(plan: &mut Plan) -> Result<(), OptionError> {
    let options = plan.table.options.clone();
    let least = plan.trees.iter().map(|tree| balanced_depth(tree.nodes.len())).max().unwrap_or(0);
    if options.max_depth.is_some_and(|depth| depth < least) {
        let message =
            format!("no tree of these keys is that shallow; the least `max_depth` is {least}");
        return Err(OptionError { option: "max_depth", message });
    }
    for index in 0..plan.trees.len() {
        let tree = &plan.trees[index];
        if tree.nodes.len() == 1 {
            let node = &mut plan.nodes[tree.root];
            node.depth = 1;
            node.traffic = node.weight.to_f64() + node.gap.to_f64() + tree.last_gap.to_f64();
            continue;
        }
        let (hits, misses) = plan.integer_weights(tree);
        let shape = match (options.robust, options.max_depth, options.layout) {
            (true, ..) => obst_runtime::Tree::robust(&hits, &misses),
            (_, Some(depth), _) => obst_runtime::Tree::near_optimal(&hits, &misses, depth),
            (.., Layout::Textbook) => obst_runtime::Tree::near_optimal(&hits, &misses, usize::MAX),
            _ => guarded(&hits, &misses),
        };
        plan.reshape(index, &shape.map_err(refused)?);
    }
    if matches!(plan.split, Split::Length) {
        order_lengths(plan).map_err(refused)?;
    }
    Ok(())
}

fn order_lengths(plan: &mut Plan) -> Result<(), Error> {
    let total = plan.total_weight();
    let share = |tree: &Tree| (plan.nodes[tree.root].traffic / total * 1e15) as u64;
    let hits: Vec<u64> = plan.trees.iter().map(share).collect();
    let lengths = guarded(&hits, &vec![0; hits.len() + 1])?;
    plan.first_length = lengths.root();
    for (index, tree) in plan.trees.iter_mut().enumerate() {
        (tree.shorter, tree.longer) = (lengths.left(index), lengths.right(index));
    }
    Ok(())
}

/// Weights are only a forecast, so no key may sink far.
fn guarded(hits: &[u64], misses: &[u64]) -> Result<obst_runtime::Tree, Error> {
    obst_runtime::Tree::near_optimal(hits, misses, 2 * balanced_depth(hits.len()))
}

fn refused(error: Error) -> OptionError {
    OptionError { option: "layout", message: error.to_string() }
}

fn balanced_depth(keys: usize) -> usize {
    (usize::BITS - keys.leading_zeros()) as usize
}

impl Plan {
    /// The weights of a tree's nodes and gaps, scaled to the integers that the solvers take.
    pub fn integer_weights(&self, tree: &Tree) -> (Vec<u64>, Vec<u64>) {
        let nodes = &self.nodes[tree.nodes.clone()];
        let most =
            nodes.iter().fold(tree.last_gap, |most, node| most.max(node.weight).max(node.gap));
        let shift = (u128::BITS - most.0.leading_zeros()).saturating_sub(u64::BITS);
        let scaled = |weight: Weight| (weight.0 >> shift) as u64;
        let gaps = nodes.iter().map(|node| node.gap).chain([tree.last_gap]);
        (nodes.iter().map(|node| scaled(node.weight)).collect(), gaps.map(scaled).collect())
    }

    /// Gives a tree a shape that was built from its [`Self::integer_weights`].
    pub fn reshape(&mut self, tree: usize, shape: &obst_runtime::Tree) {
        let tree = &mut self.trees[tree];
        let first = tree.nodes.start;
        let nodes = &mut self.nodes[tree.nodes.clone()];
        tree.root = first + shape.root().unwrap_or(0);
        self.exact &= shape.is_exact();
        // The deepest come first, so that a node's children already know their traffic.
        for key in ranked(nodes.len(), &|a, b| shape.depth(b).cmp(&shape.depth(a))) {
            let (left, right) = (shape.left(key), shape.right(key));
            let gap_after = nodes.get(key + 1).map_or(tree.last_gap, |next| next.gap);
            let traffic = nodes[key].weight.to_f64()
                + left.map_or(nodes[key].gap.to_f64(), |left| nodes[left].traffic)
                + right.map_or(gap_after.to_f64(), |right| nodes[right].traffic);
            let node = &mut nodes[key];
            node.left = left.map(|left| first + left);
            node.right = right.map(|right| first + right);
            (node.depth, node.traffic) = (shape.depth(key), traffic);
        }
    }
}
