//! Reads the scrutinee of an optimised `match` on chars or integers. A macro cannot see the
//! scrutinee's type. The value may be behind any number of references, because literal patterns
//! match through references.

use core::marker::PhantomData;

/// An integer, or a reference to one.
pub trait Integer {
    type Primitive;
}

/// Converts the integer that a `match` tests to `Wide`, the 128-bit type that the generated search
/// takes.
pub trait Widen<Wide> {
    fn widen(&self) -> Wide;
}

macro_rules! primitives {
    ($($narrow:ty),*) => {$(
        impl Integer for $narrow {
            type Primitive = Self;
        }

        impl Widen<i128> for $narrow {
            #[inline(always)]
            fn widen(&self) -> i128 {
                *self as i128
            }
        }
    )*};
}
primitives!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

/// A `match` on a `u128` uses this impl if one of its patterns is above `i128::MAX`. Such a pattern
/// does not fit in the `i128` that other searches take.
impl Widen<u128> for u128 {
    #[inline(always)]
    fn widen(&self) -> u128 {
        *self
    }
}

macro_rules! references {
    ($($reference:ty),*) => {$(
        impl<T: Integer> Integer for $reference {
            type Primitive = T::Primitive;
        }

        impl<Wide, T: Widen<Wide>> Widen<Wide> for $reference {
            #[inline(always)]
            fn widen(&self) -> Wide {
                T::widen(self)
            }
        }
    )*};
}
references!(&T, &mut T);

/// Reads an integer through references in a `const fn`, which cannot call the trait method `widen`.
/// In `Reader::of(&x).read(&x)`, `of` infers the primitive type. Deref coercion then removes the
/// extra references from the argument of `read`.
pub struct Reader<Primitive>(PhantomData<Primitive>);

impl<Primitive: Copy> Reader<Primitive> {
    #[inline(always)]
    pub const fn of<T: Integer<Primitive = Primitive>>(_: &T) -> Self {
        Self(PhantomData)
    }

    #[inline(always)]
    pub const fn read(self, integer: &Primitive) -> Primitive {
        *integer
    }
}

/// Passes a value through a method call, which reborrows a `&mut` instead of moving it.
pub trait Reborrow: Sized {
    #[inline(always)]
    fn __obst_reborrow(self) -> Self {
        self
    }
}

impl<T> Reborrow for T {}
