//! The scrutinee of an optimised `match` on chars or integers, whose type a macro cannot see. It may
//! be behind references, which a literal pattern looks through.

use core::marker::PhantomData;

/// An integer, or a reference to one.
pub trait Integer {
    type Primitive;
}

/// Gives the integer as the type that the search takes.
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

/// For keys past `i128::MAX`.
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

/// Reads an integer in a `const fn`, which cannot call `widen`: `of` finds the primitive type, and
/// the argument of `read` is then coerced to it.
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

/// Copies its receiver, or reborrows it if it is a `&mut`.
pub trait Reborrow: Sized {
    #[inline(always)]
    fn __obst_reborrow(self) -> Self {
        self
    }
}

impl<T> Reborrow for T {}
