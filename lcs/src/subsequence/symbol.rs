//! Symbols, the integers that the algorithms compare: either bytes or interned tokens.

use crate::ends::{common_prefix, common_suffix, floor_boundary};
use alloc::vec::Vec;

/// An integer that stands for a token: `u8` for a byte, or `u32` for an interned token.
pub(super) trait Symbol: Copy + Eq {
    /// Whether this type is `u8`. If so, all 256 values have their own match mask. Otherwise a
    /// symbol has a mask only if it occurs in the columns that are being computed.
    const IS_BYTE: bool;

    fn index(self) -> usize;

    /// Returns the index of this symbol's match mask, the bit set of the columns that hold the
    /// symbol. For a byte, the index is the byte's value. Other symbols are looked up in `slots`.
    #[inline(always)]
    fn slot(self, slots: &[u16]) -> usize {
        if Self::IS_BYTE {
            self.index()
        } else {
            slots.get(self.index()).map_or(0, |&slot| slot.into())
        }
    }

    #[inline]
    fn common_prefix(a: &[Self], b: &[Self]) -> usize {
        common_prefix(a, b)
    }

    /// A fast path for the length of the common prefix of `a[in_a..]` and `b[in_b..]`. Returns
    /// `None` if the prefix is too long to find in a few instructions.
    #[inline(always)]
    fn short_prefix(a: &[Self], in_a: usize, b: &[Self], in_b: usize) -> Option<usize> {
        (a.get(in_a)? != b.get(in_b)?).then_some(0)
    }

    #[inline]
    fn common_suffix(a: &[Self], b: &[Self]) -> usize {
        common_suffix(a, b)
    }
}

impl Symbol for u32 {
    const IS_BYTE: bool = false;

    #[inline(always)]
    fn index(self) -> usize {
        self as usize
    }
}

impl Symbol for u8 {
    const IS_BYTE: bool = true;

    #[inline(always)]
    fn index(self) -> usize {
        self.into()
    }

    #[inline(always)]
    fn common_prefix(a: &[u8], b: &[u8]) -> usize {
        let mut same = 0;
        while let (Some(x), Some(y)) = (a[same..].first_chunk(), b[same..].first_chunk()) {
            let differing = u64::from_le_bytes(*x) ^ u64::from_le_bytes(*y);
            if differing != 0 {
                return same + differing.trailing_zeros() as usize / 8;
            }
            same += 8;
        }
        same + common_prefix(&a[same..], &b[same..])
    }

    #[inline(always)]
    fn short_prefix(a: &[u8], in_a: usize, b: &[u8], in_b: usize) -> Option<usize> {
        let word = |bytes: &[u8], start: usize| {
            Some(u64::from_le_bytes(*bytes.get(start..)?.first_chunk()?))
        };
        let differing = word(a, in_a)? ^ word(b, in_b)?;
        (differing != 0).then(|| differing.trailing_zeros() as usize / 8)
    }

    #[inline]
    fn common_suffix(mut a: &[u8], mut b: &[u8]) -> usize {
        let mut same = 0;
        while let (Some((rest_a, x)), Some((rest_b, y))) =
            (a.split_last_chunk(), b.split_last_chunk())
        {
            let differing = u64::from_le_bytes(*x) ^ u64::from_le_bytes(*y);
            if differing != 0 {
                return same + differing.leading_zeros() as usize / 8;
            }
            a = rest_a;
            b = rest_b;
            same += 8;
        }
        same + common_suffix(a, b)
    }
}

pub(super) fn reversed<S: Symbol>(symbols: &[S]) -> Vec<S> {
    symbols.iter().rev().copied().collect()
}

/// Two sequences with their common prefix and suffix removed. Removing them loses nothing, because
/// some LCS always contains the whole prefix and the whole suffix.
pub(super) struct Trimmed<'a, T: ?Sized> {
    pub prefix: usize,
    pub a: &'a T,
    pub b: &'a T,
    pub suffix: usize,
}

impl<'a, T> Trimmed<'a, [T]> {
    #[inline(always)]
    fn by(a: &'a [T], b: &'a [T], prefix: usize, suffix: impl Fn(&[T], &[T]) -> usize) -> Self {
        let a = &a[prefix..];
        let b = &b[prefix..];
        let suffix = suffix(a, b);
        Self { prefix, a: &a[..a.len() - suffix], b: &b[..b.len() - suffix], suffix }
    }

    #[inline(always)]
    pub fn symbols(a: &'a [T], b: &'a [T]) -> Self
    where
        T: Symbol,
    {
        Self::by(a, b, T::common_prefix(a, b), T::common_suffix)
    }

    pub fn tokens(a: &'a [T], b: &'a [T]) -> Self
    where
        T: Eq,
    {
        Self::by(a, b, common_prefix(a, b), common_suffix)
    }
}

impl<'a> Trimmed<'a, str> {
    /// Removes the common prefix and suffix of two strings, without splitting a char. In the
    /// result, `prefix` and `suffix` count bytes.
    #[inline]
    pub fn chars(a: &'a str, b: &'a str) -> Self {
        let prefix = floor_boundary(a, u8::common_prefix(a.as_bytes(), b.as_bytes()));
        let a = &a[prefix..];
        let b = &b[prefix..];
        let mut suffix = u8::common_suffix(a.as_bytes(), b.as_bytes());
        while !a.is_char_boundary(a.len() - suffix) {
            suffix -= 1;
        }
        Self { prefix, a: &a[..a.len() - suffix], b: &b[..b.len() - suffix], suffix }
    }
}
