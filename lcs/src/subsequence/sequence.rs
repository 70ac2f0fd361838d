//! The trait for the types that can be compared: strings, slices, and pointers to them.

use super::tokens::Tokens;
use alloc::borrow::{Cow, ToOwned};
use alloc::{boxed::Box, rc::Rc, string::String, vec::Vec};
use core::hash::Hash;

/// Text, compared by `char`, or a list of any tokens that are `Eq + Hash`.
///
/// The two arguments of a function may have different types, if they have the same
/// [`Slice`](Self::Slice):
///
/// ```
/// use obst_lcs::len;
///
/// assert_eq!(len("naïve", &String::from("native")), 4);
/// assert_eq!(len(b"bytes", &vec![b'b', b'e']), 2);
/// assert_eq!(len(&["let", "x", "=", "1"], &["x", "=", "2"]), 2);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not text or a slice of tokens",
    note = "pass a `&str` or a `&[T]` with `T: Eq + Hash`; collect an iterator into a `Vec` first"
)]
pub trait Sequence {
    /// `str` or `[T]`.
    type Slice: Tokens + ?Sized;

    /// The tokens to compare.
    fn as_sequence(&self) -> &Self::Slice;
}

impl Sequence for str {
    type Slice = str;

    #[inline]
    fn as_sequence(&self) -> &str {
        self
    }
}

impl<T: Eq + Hash> Sequence for [T] {
    type Slice = [T];

    fn as_sequence(&self) -> &[T] {
        self
    }
}

macro_rules! forward {
    ($([$($generics:tt)*] $outer:ty => $inner:ty;)*) => {$(
        impl<$($generics)*> Sequence for $outer {
            type Slice = <$inner as Sequence>::Slice;

            #[inline]
            fn as_sequence(&self) -> &Self::Slice {
                <$inner>::as_sequence(self)
            }
        }
    )*};
}

forward! {
    [] String => str;
    [T: Eq + Hash] Vec<T> => [T];
    [T: Eq + Hash, const N: usize] [T; N] => [T];
    [S: Sequence + ?Sized] &S => S;
    [S: Sequence + ?Sized] &mut S => S;
    [S: Sequence + ?Sized] Box<S> => S;
    [S: Sequence + ?Sized] Rc<S> => S;
    [S: Sequence + ToOwned + ?Sized] Cow<'_, S> => S;
}

#[cfg(target_has_atomic = "ptr")]
forward! {
    [S: Sequence + ?Sized] alloc::sync::Arc<S> => S;
}
