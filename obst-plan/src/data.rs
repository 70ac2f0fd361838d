//! The parts of a plan that are emitted as bytes.

use obst_runtime::search::hash::{Hash, Slot};
use obst_runtime::search::walk::{self, NO_NODE, RecordKey};
use obst_runtime::search::window;

use crate::forest::Forest;
use crate::partition::Order;
use crate::plan::Plan;

/// Appends the records of the subtree under `node`, and returns the offset of its root.
pub fn write_records(
    plan: &Plan,
    forest: &Forest,
    order: Order,
    node: usize,
    records: &mut Vec<u8>,
) -> u32 {
    let children = [forest.shape.nodes[node].left, forest.shape.nodes[node].right].map(|child| {
        child.map_or(NO_NODE, |child| write_records(plan, forest, order, child, records))
    });
    let (weighted, key_type) = (plan.key(forest, node), plan.workload.keys.key_type);
    let (text, (least, greatest)) = (weighted.key.hashed_bytes(key_type), weighted.key.bounds());
    let key = match order {
        Order::Text => RecordKey::Text(&text, 0),
        Order::Packed(packing) => RecordKey::Text(&text, packing.word(&text)),
        Order::Ordinal => RecordKey::Range(least, greatest, key_type.width()),
    };
    walk::push(records, children, weighted.position, key)
}

/// The slots of a hash. The trees that do not fit in a slot are appended to `records`.
pub fn slots(plan: &Plan, forest: &Forest, hash: &Hash, records: &mut Vec<u8>) -> Vec<u8> {
    let size = hash.slot_size();
    let mut vacant = vec![0; size];
    hash.write(&mut vacant, Slot::Vacant);
    let mut slots = vacant.repeat(hash.slots);
    for (shard, &root) in forest.partition.shards.iter().zip(&forest.shape.roots) {
        let weighted = plan.key(forest, root);
        let text = weighted.key.hashed_bytes(plan.workload.keys.key_type);
        let content = if shard.members.len() == 1 && text.len() <= 8 * hash.words {
            Slot::Key(&text, weighted.position)
        } else {
            Slot::Walk(write_records(plan, forest, shard.order, root, records))
        };
        hash.write(&mut slots[shard.label * size..][..size], content);
    }
    slots
}

/// The cells of the window from `least` to `greatest`.
pub fn cells(plan: &Plan, forest: &Forest, least: u128, greatest: u128) -> Vec<u8> {
    let mut cells = vec![window::cell(None); (greatest - least) as usize + 1];
    for shard in forest.partition.shards.iter().filter(|shard| shard.label > 0) {
        let weighted = plan.key(forest, shard.members.start);
        let last = (weighted.key.bounds().1 - least) as usize;
        cells[shard.label - 1..=last].fill(window::cell(Some(weighted.position)));
    }
    cells.into_flattened()
}
