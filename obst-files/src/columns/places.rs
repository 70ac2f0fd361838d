//! Which column holds what.

use crate::number::is_number;
use crate::rows::Row;

/// The place of a column that the file does not have.
pub const ABSENT: usize = usize::MAX;

/// The indices of the columns, from 0.
#[derive(Clone, Copy)]
pub struct Places {
    pub key: usize,
    pub weight: usize,
    pub value: usize,
    /// The most cells that a row may have.
    pub width: usize,
}

impl Places {
    pub const USUAL: Self = Self::of([0, 1, 2]);
    pub const NONE: Self = Self::of([ABSENT; 3]);

    pub const fn of([key, weight, value]: [usize; 3]) -> Self {
        Self { key, weight, value, width: 3 }
    }

    pub fn each(self) -> [usize; 3] {
        [self.key, self.weight, self.value]
    }

    pub fn is_free(self, column: usize) -> bool {
        column != self.key && column != self.weight && column != self.value
    }

    /// How many columns it takes to have them all.
    pub fn needed(self) -> usize {
        self.key.wrapping_add(1).max(self.weight.wrapping_add(1)).max(self.value.wrapping_add(1))
    }

    /// Whether the row has no cell too many, and a number or nothing for its weight.
    pub fn admit(self, row: &Row<'_>) -> bool {
        let weight = row.cell(self.weight).text;
        row.width <= self.width && (weight.is_empty() || is_number(weight))
    }
}
