//! What generated code refers to. Not a stable interface.

pub use obst_lcs::__table::{Lexicon, unknown_word};
pub use obst_macro::{configured_table, table};
pub use obst_runtime::prelude as search;

#[path = "storage.rs"]
pub mod storage;

/// The names of generated code's variables.
///
/// Hygiene does not cover items, so a user's constant or unit struct called `key` would turn the
/// binding `key` into a pattern. Importing functions of these names shadows any such item, and a
/// binding may shadow a function.
pub mod locals {
    macro_rules! reserve {
        ($($name:ident)*) => { $(pub const fn $name() {})* };
    }
    reserve!(deserializer formatter key len position rows serializer stop word);
}

/// The scrutinee of an optimised `match` on chars or integers, as the type that its search takes.
pub trait Widen<Wide> {
    fn widen(&self) -> Wide;
}

macro_rules! widen {
    ($wide:ty: $($narrow:ty),*) => {$(
        impl Widen<$wide> for $narrow {
            #[inline(always)]
            fn widen(&self) -> $wide {
                *self as $wide
            }
        }
    )*};
}
widen!(i128: u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
widen!(char: char);
widen!(u8: u8);
widen!(u16: u16);
widen!(u32: u32);
widen!(u64: u64, usize);
widen!(u128: u128);
widen!(i8: i8);
widen!(i16: i16);
widen!(i32: i32);
widen!(i64: i64, isize);

impl<Wide, T: Widen<Wide>> Widen<Wide> for &T {
    #[inline(always)]
    fn widen(&self) -> Wide {
        T::widen(self)
    }
}

impl<Wide, T: Widen<Wide>> Widen<Wide> for &mut T {
    #[inline(always)]
    fn widen(&self) -> Wide {
        T::widen(self)
    }
}
