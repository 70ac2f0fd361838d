//! The error type for enums whose keys are integers or chars.

/// The error that `try_from` returns for a number or char that is not a key of the enum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(unknown_lints, unnameable_types)] // Generated source has it in a private module.
pub struct UnknownKey<Key> {
    /// The number or char that was not found.
    pub key: Key,
    noun: &'static str,
    /// The keys to list in the message. Empty unless the option `list_keys` is set.
    list: &'static str,
}

/// Creates the error. Only generated code calls this.
#[inline]
pub fn unknown_key<Key>(key: Key, noun: &'static str, list: &'static str) -> UnknownKey<Key> {
    UnknownKey { key, noun, list }
}

impl<Key: core::fmt::Debug> core::fmt::Display for UnknownKey<Key> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let lead = if self.list.is_empty() { "" } else { "; expected one of " };
        core::write!(formatter, "unknown {} `{:?}`{lead}{}", self.noun, self.key, self.list)
    }
}

#[cfg(not(obst_old_rust))]
impl<Key: core::fmt::Debug> core::error::Error for UnknownKey<Key> {}
