//! The three roles that a column can have: key, weight and value.

#[derive(Clone, Copy)]
pub enum Role {
    Key,
    Weight,
    Value,
}

/// Which columns hold the keys, the weights and the values. Columns are numbered from 0.
#[derive(Clone, Copy, Default)]
pub struct Roles {
    /// The column of the keys.
    pub key: Option<usize>,
    /// The column of the weights.
    pub weight: Option<usize>,
    /// The column of the values.
    pub value: Option<usize>,
}

impl Roles {
    pub(crate) const USUAL: Self = Self::new(0, Some(1), Some(2));
    pub(crate) const WEIGHT_FIRST: Self = Self::new(1, Some(0), Some(2));
    pub(crate) const LIST: Self = Self::new(0, None, None);

    pub(crate) const fn new(key: usize, weight: Option<usize>, value: Option<usize>) -> Self {
        Self { key: Some(key), weight, value }
    }

    pub(crate) fn is_free(self, column: usize) -> bool {
        Some(column) != self.key && Some(column) != self.weight && Some(column) != self.value
    }

    /// How many columns a row must have to include the key, weight and value columns.
    pub(crate) fn needed(self) -> usize {
        self.key.max(self.weight).max(self.value).map_or(0, |last| last + 1)
    }
}
