//! The parts of a plan that are emitted as bytes.

use obst_runtime::search::scalar_hash::ScalarHash;
use obst_runtime::search::slot::SLOT_POSITIONS;
use obst_runtime::search::walk::{self, NO_NODE, RecordKey};
use obst_runtime::search::window::window_cell;

use crate::front::direct::DirectTable;
use crate::front::hash::{Hash, HashTable};
use crate::input::key_set::WeightedKey;
use crate::plan::Plan;
use crate::trees::forest::Forest;
use crate::trees::partition::Order;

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
    let (text, (least, greatest)) = (weighted.key.text(), weighted.key.bounds());
    let key = match order {
        Order::Text => RecordKey::Text(text, None),
        Order::Packed(packing) => RecordKey::Text(text, Some(packing.word(text))),
        Order::Ordinal => RecordKey::Range(least, greatest, key_type.width()),
    };
    walk::push(records, children, weighted.position, key)
}

/// The slots of one band of a hash.
pub struct Slots {
    /// The slots, one after another.
    pub bytes: Vec<u8>,
    /// The number of its first slot, counted through all bands.
    pub first: usize,
    /// Whether any holds a tree in place of a single key.
    pub is_shared: bool,
    /// The share of all searches that come to one of its keys' slots.
    pub share: f64,
}

/// The slots of each band. The trees that do not fit in a slot are appended to `records`.
pub fn slots(
    plan: &Plan,
    forest: &Forest,
    bands: &[HashTable],
    records: &mut Vec<u8>,
) -> Vec<Slots> {
    let (shards, mut next, mut first_slot) = (&forest.partition.shards, 0, 0);
    let of_band = |HashTable { hash, .. }: &HashTable| {
        let (size, count) = (hash.slot_size(), hash.placement().slots);
        let (mut bytes, mut is_shared, mut traffic) = (vec![0xFF; size * count], false, 0);
        while let Some(shard) = shards.get(next).filter(|shard| shard.label < first_slot + count) {
            let (at, root) = ((shard.label - first_slot) * size, forest.shape.roots[next]);
            let (slot, &WeightedKey { ref key, position, .. }) =
                (&mut bytes[at..at + size], plan.key(forest, root));
            let is_single = shard.members.len() == 1 && position < SLOT_POSITIONS;
            let fits = is_single && !hash.stores_apart();
            let mut tree = || write_records(plan, forest, shard.order, root, records);
            match hash {
                Hash::Text(hash) if fits => hash.write_key(slot, key.text(), position),
                Hash::Text(hash) => hash.write_root(slot, tree()),
                Hash::Scalar(..) if fits => ScalarHash::write_key(slot, key.bounds().0, position),
                Hash::Scalar(..) => ScalarHash::write_root(slot, tree()),
            }
            is_shared |= !is_single;
            traffic += forest.shape.traffic(next);
            next += 1;
        }
        let first = first_slot;
        first_slot += count;
        Slots { bytes, first, is_shared, share: plan.workload.share(traffic) }
    };
    bands.iter().map(of_band).collect()
}

/// The cells of a direct table.
pub fn cells(plan: &Plan, table: &DirectTable) -> Vec<u8> {
    let offset = |ordinal: u128| (ordinal - table.least) as usize;
    let mut cells = vec![window_cell(None); offset(table.greatest) + 1];
    for weighted in &plan.workload.keys.keys[table.keys.clone()] {
        let (least, greatest) = weighted.key.bounds();
        cells[offset(least)..=offset(greatest)].fill(window_cell(Some(weighted.position)));
    }
    cells.into_flattened()
}
