//! A direct table for the busiest stretch of chars or integers.

use super::load::read;

/// The greatest position that a slot holds.
pub const MAX_POSITION: usize = u16::MAX as usize - 1;

/// The slot of a value.
pub fn direct_slot(position: Option<usize>) -> [u8; 2] {
    position.map_or(u16::MAX, |position| position as u16).to_le_bytes()
}

/// The position for the value at `offset` from the window's start.
#[inline(always)]
pub const fn in_window(slots: &[u8], offset: usize) -> Option<usize> {
    match read::<2>(slots, 2 * offset) as u16 {
        u16::MAX => None,
        position => Some(position as usize),
    }
}
