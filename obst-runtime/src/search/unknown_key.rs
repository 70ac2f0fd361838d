//! The error of an enum with integer or char keys.

/// The error of `try_from` for a number or a char that is no key of an enum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(unknown_lints, unnameable_types)] // Generated source has it in a private module.
pub struct UnknownKey<Key> {
    /// The number or the char.
    pub key: Key,
    noun: &'static str,
    /// Empty without the option `list_keys`.
    list: &'static str,
}

/// Only generated code makes the error.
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
