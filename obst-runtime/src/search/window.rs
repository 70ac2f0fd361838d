//! Direct tables: arrays that are indexed by a char or integer.
//!
//! A direct table covers one *window* of consecutive values. Each value has a two-byte slot, which
//! holds its position, or `u16::MAX` if the value is not a key.

use super::load::read;

/// The greatest position that fits in a slot.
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
