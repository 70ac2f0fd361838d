//! The key types of a `StaticMap`.

use core::fmt::Debug;
use core::ops::RangeInclusive;

/// The key type of a [`StaticMap`](crate::StaticMap): `str`, `[u8]`, `char` or an integer type.
/// Do not implement it yourself.
///
/// ```
/// use obst::{StaticKey, StaticMap};
///
/// fn last<K: StaticKey + ?Sized, V>(map: StaticMap<K, V>) -> Option<K::Stored> {
///     map.keys().next_back().copied()
/// }
///
/// obst::table! { struct Ports: u16 => &str { 22 => "ssh", 80 => "http" } }
/// assert_eq!(last(StaticMap::of::<Ports>()), Some(80));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the key type of a table",
    note = "keys are `str`, `[u8]`, `char` or an integer type: write `StaticMap<str, _>`, with no `&`"
)]
pub trait StaticKey: 'static {
    /// A key as the map holds it: `&'static str`, `&'static [u8]`, or the char or integer itself.
    type Stored: Copy + Debug + Ord + 'static;

    #[doc(hidden)]
    fn __searched(stored: &Self::Stored) -> &Self;
}

/// An element of `Table::KEYS`: a key of type `K`, or a range of such keys.
pub trait Listing<K: ?Sized + StaticKey> {
    /// The key, or the first value of the range.
    fn stored(&self) -> &K::Stored;

    /// Whether this element equals `key`, or is a range that contains it.
    fn has(&self, key: &K) -> bool;

    /// Whether this element equals `key` if ASCII case is ignored.
    fn has_folded(&self, _key: &K) -> bool {
        false
    }
}

macro_rules! texts {
    ($($text:ty),*) => {$(
        impl StaticKey for $text {
            type Stored = &'static Self;

            #[inline]
            fn __searched(stored: &Self::Stored) -> &Self {
                stored
            }
        }

        impl Listing<$text> for &'static $text {
            #[inline]
            fn stored(&self) -> &Self {
                self
            }

            #[inline]
            fn has(&self, key: &$text) -> bool {
                *self == key
            }

            #[inline]
            fn has_folded(&self, key: &$text) -> bool {
                self.eq_ignore_ascii_case(key)
            }
        }
    )*};
}
texts!(str, [u8]);

macro_rules! scalars {
    ($($scalar:ty),*) => {$(
        impl StaticKey for $scalar {
            type Stored = Self;

            #[inline]
            fn __searched(stored: &Self) -> &Self {
                stored
            }
        }
    )*};
}
scalars!(char, u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

impl<K: StaticKey<Stored = K> + Ord> Listing<K> for K {
    fn stored(&self) -> &K {
        self
    }

    fn has(&self, key: &K) -> bool {
        self == key
    }
}

impl<K: StaticKey<Stored = K> + Ord> Listing<K> for RangeInclusive<K> {
    fn stored(&self) -> &K {
        self.start()
    }

    fn has(&self, key: &K) -> bool {
        self.contains(key)
    }
}
