//! Direct tables: arrays that are indexed by a char or integer.
//!
//! A direct table covers one *window* of consecutive values, and has a two-byte slot for each
//! value. If the value is a key, the slot holds the index of its entry. Otherwise it holds
//! `u16::MAX`.

use super::load::read;

/// The greatest entry index that fits in a slot.
pub const MAX_POSITION: usize = u16::MAX as usize - 1;

/// Encodes the contents of one slot.
pub fn encode_position(position: Option<usize>) -> [u8; 2] {
    position.map_or(u16::MAX, |position| position as u16).to_le_bytes()
}

/// Looks up the value that lies `offset` after the start of the window.
#[inline(always)]
pub const fn in_window(slots: &[u8], offset: usize) -> Option<usize> {
    match read::<2>(slots, 2 * offset) as u16 {
        u16::MAX => None,
        position => Some(position as usize),
    }
}
