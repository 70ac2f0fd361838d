//! The parts of a plan that are emitted as bytes.

use obst_runtime::search::scalar_hash::ScalarHash;
use obst_runtime::search::slot::SLOT_POSITIONS;
use obst_runtime::search::walk::{self, NO_NODE, RecordKey};
use obst_runtime::search::window::direct_slot;

use crate::front::direct::DirectTable;
use crate::hash::{Hash, PerfectHash};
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
        Order::Packed(packing) => RecordKey::Text(text, Some(packing.pack(text))),
        Order::Ordinal => RecordKey::Range(least, greatest, key_type.width()),
    };
    walk::push(records, children, weighted.position, key)
}

/// The slots of one range of a hash.
pub struct Slots {
    /// The slots, one after another.
    pub bytes: Vec<u8>,
    /// The number of its first slot, counted through all tables.
    pub first: usize,
    /// Whether any holds a tree in place of a single key.
    pub is_shared: bool,
    /// The share of all searches that come to one of its keys' slots.
    pub share: f64,
}

/// The slots of each range. The trees that do not fit in a slot are appended to `records`.
pub fn slots(
    plan: &Plan,
    forest: &Forest,
    tables: &[PerfectHash],
    records: &mut Vec<u8>,
) -> Vec<Slots> {
    let (groups, mut next, mut first_slot) = (&forest.partition.groups, 0, 0);
    let of_table = |PerfectHash { hash, .. }: &PerfectHash| {
        let (size, count) = (hash.slot_size(), hash.placement().slots);
        let (mut bytes, mut is_shared, mut frequency) = (vec![0xFF; size * count], false, 0);
        while let Some(group) = groups.get(next).filter(|group| group.label < first_slot + count) {
            let (at, root) = ((group.label - first_slot) * size, forest.shape.roots[next]);
            let (slot, &WeightedKey { ref key, position, .. }) =
                (&mut bytes[at..at + size], plan.key(forest, root));
            let is_single = group.members.len() == 1 && position < SLOT_POSITIONS;
            let fits = is_single && !hash.keys_out_of_line();
            let mut tree = || write_records(plan, forest, group.order, root, records);
            match hash {
                Hash::Text(hash) if fits => hash.write_key(slot, key.text(), position),
                Hash::Text(hash) => hash.write_root(slot, tree()),
                Hash::Scalar(..) if fits => ScalarHash::write_key(slot, key.bounds().0, position),
                Hash::Scalar(..) => ScalarHash::write_root(slot, tree()),
            }
            is_shared |= !is_single;
            frequency += forest.shape.frequency(next);
            next += 1;
        }
        let first = first_slot;
        first_slot += count;
        Slots { bytes, first, is_shared, share: plan.workload.share(frequency) }
    };
    tables.iter().map(of_table).collect()
}

/// The slots of a direct table.
pub fn direct_slots(plan: &Plan, table: &DirectTable) -> Vec<u8> {
    let offset = |ordinal: u128| (ordinal - table.least) as usize;
    let mut slots = vec![direct_slot(None); offset(table.greatest) + 1];
    for weighted in &plan.workload.keys.keys[table.keys.clone()] {
        let (least, greatest) = weighted.key.bounds();
        slots[offset(least)..=offset(greatest)].fill(direct_slot(Some(weighted.position)));
    }
    slots.into_flattened()
}
