//! The parts of a plan that are emitted as bytes.

use obst_runtime::search::hash::{Hash, Slot};
use obst_runtime::search::walk::{self, NO_NODE, RecordKey};
use obst_runtime::search::window;

use crate::{Order, Plan, Split, Tree};

impl Plan {
    /// Appends the records of the subtree under `node`, and returns the offset of its root.
    pub fn write_records(&self, tree: &Tree, node: usize, records: &mut Vec<u8>) -> u32 {
        let children = [self.nodes[node].left, self.nodes[node].right]
            .map(|child| child.map_or(NO_NODE, |child| self.write_records(tree, child, records)));
        let (entry, key_type) = (self.entry(node), self.table.key_type);
        let (text, (least, greatest)) = (entry.key.hashed_bytes(key_type), entry.key.bounds());
        let key = match tree.order {
            Order::Text => RecordKey::Text(&text, 0),
            Order::Packed(packing) => RecordKey::Text(&text, packing.word(&text)),
            Order::Ordinal => RecordKey::Range(least, greatest, key_type.width()),
        };
        walk::push(records, children, entry.position, key)
    }

    /// The slots of a hash split. The trees that do not fit in a slot are appended to `records`.
    pub fn write_slots(&self, hash: &Hash, records: &mut Vec<u8>) -> Vec<u8> {
        let size = hash.slot_size();
        let mut vacant = vec![0; size];
        hash.write(&mut vacant, Slot::Vacant);
        let mut slots = vacant.repeat(hash.slots);
        for tree in &self.trees {
            let entry = self.entry(tree.root);
            let text = entry.key.hashed_bytes(self.table.key_type);
            let content = if tree.nodes.len() == 1 && text.len() <= 8 * hash.words {
                Slot::Key(&text, entry.position)
            } else {
                Slot::Walk(self.write_records(tree, tree.root, records))
            };
            hash.write(&mut slots[tree.branch * size..][..size], content);
        }
        slots
    }

    /// The cells of a window split.
    pub fn write_window(&self) -> Vec<u8> {
        let Split::Window { least, greatest } = self.split else { return Vec::new() };
        let mut cells = vec![window::cell(None); (greatest - least) as usize + 1];
        for tree in self.trees.iter().filter(|tree| tree.branch > 0) {
            let entry = self.entry(tree.root);
            let last = (entry.key.bounds().1 - least) as usize;
            cells[tree.branch - 1..=last].fill(window::cell(Some(entry.position)));
        }
        cells.into_flattened()
    }
}
