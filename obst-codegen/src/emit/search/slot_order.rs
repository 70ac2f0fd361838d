//! The values of a large hashed table, in the order of its slots.
//!
//! A hit then loads its value beside its slot, and not after it. A value's place in that order is
//! its *cell*. Keys that have no slot to themselves get the cells after the last slot's.

use obst_plan::{Plan, Split};
use obst_runtime::search::load::read;

/// The values of a smaller table are in the nearest cache, and its slots may be mostly vacant.
const FEWEST_KEYS: usize = 256;

pub struct SlotOrder {
    /// For each cell, the position of its value. That of a vacant slot has 0.
    pub positions: Vec<usize>,
    /// For each position, its cell, as four bytes.
    pub cells: Vec<u8>,
}

impl SlotOrder {
    /// The table must have no aliases, since those must find one value at one address.
    pub fn new(plan: &Plan) -> Option<Self> {
        let (forest, count) = (plan.forests().next_back()?, plan.workload.keys.keys.len());
        let Split::Hash(tables) = &forest.partition.split else { return None };
        if count < FEWEST_KEYS {
            return None;
        }
        let mut positions = vec![0; tables.iter().map(|table| table.hash.placement().slots).sum()];
        let mut slots = vec![None; count];
        for group in &forest.partition.groups {
            if group.members.len() == 1 {
                let position = plan.key(forest, group.members.start).position;
                (positions[group.label], slots[position]) = (position, Some(group.label));
            }
        }
        let mut cells = Vec::with_capacity(4 * count);
        for (position, slot) in slots.into_iter().enumerate() {
            let cell = slot.unwrap_or_else(|| {
                positions.push(position);
                positions.len() - 1
            });
            cells.extend_from_slice(&(cell as u32).to_le_bytes());
        }
        Some(Self { positions, cells })
    }

    pub fn cell_of(&self, position: usize) -> usize {
        read::<4>(&self.cells, 4 * position) as usize
    }
}
