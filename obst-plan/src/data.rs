//! Serialises the parts of a plan that are emitted as byte strings: trees, hash slots and direct
//! tables. The formats are defined in [`obst_runtime::search`].

use obst_runtime::search::scalar_hash::ScalarHash;
use obst_runtime::search::slot::SLOT_POSITIONS;
use obst_runtime::search::walk::{self, NO_NODE, RecordKey};
use obst_runtime::search::window::encode_position;

use crate::front::direct::DirectTable;
use crate::hash::{Hash, PerfectHash};
use crate::input::key_set::WeightedKey;
use crate::plan::Plan;
use crate::trees::forest::Forest;
use crate::trees::partition::Order;

/// Serialises the subtree under `node`, by appending one record for each of its nodes. Returns the
/// offset of the root's record.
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
    let weighted = plan.key(forest, node);
    let key_type = plan.workload.keys.key_type;
    let text = weighted.key.text();
    let (least, greatest) = weighted.key.bounds();
    let key = match order {
        Order::Text => RecordKey::Text(text, None),
        Order::Packed(packing) => RecordKey::Text(text, Some(packing.pack(text))),
        Order::Ordinal => RecordKey::Range(least, greatest, key_type.width()),
    };
    walk::push(records, children, weighted.position, key)
}

/// The slots of the hash table for one length range.
pub struct Slots {
    /// The slots, one after another.
    pub bytes: Vec<u8>,
    /// Whether any slot is shared by several keys.
    pub is_shared: bool,
    /// The fraction of all searches that reach an occupied slot of this table.
    pub share: f64,
}

/// Serialises the slots of each hash table. There is one table for each range of key lengths. If
/// keys collide or do not fit in a slot, they are appended to `records` as a search tree.
pub fn slots(
    plan: &Plan,
    forest: &Forest,
    tables: &[PerfectHash],
    records: &mut Vec<u8>,
) -> Vec<Slots> {
    let groups = &forest.partition.groups;
    let mut next = 0;
    let mut first_slot = 0;
    let of_table = |PerfectHash { hash, .. }: &PerfectHash| {
        let size = hash.slot_size();
        let count = hash.placement().slots;
        let mut bytes = vec![0xFF; size * count];
        let mut is_shared = false;
        let mut frequency = 0;
        while let Some(group) = groups.get(next).filter(|group| group.label < first_slot + count) {
            let at = (group.label - first_slot) * size;
            let root = forest.shape.roots[next];
            let slot = &mut bytes[at..at + size];
            let &WeightedKey { ref key, position, .. } = plan.key(forest, root);
            let is_single = group.members.len() == 1 && position < SLOT_POSITIONS as usize;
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
        first_slot += count;
        Slots { bytes, is_shared, share: plan.workload.share(frequency) }
    };
    tables.iter().map(of_table).collect()
}

/// Serialises a direct table.
pub fn direct_slots(plan: &Plan, table: &DirectTable) -> Vec<u8> {
    let offset = |ordinal: u128| (ordinal - table.least) as usize;
    let mut slots = vec![encode_position(None); offset(table.greatest) + 1];
    for weighted in &plan.workload.keys.keys[table.keys.clone()] {
        let (least, greatest) = weighted.key.bounds();
        slots[offset(least)..=offset(greatest)].fill(encode_position(Some(weighted.position)));
    }
    slots.into_flattened()
}
