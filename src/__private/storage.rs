//! One copy of a table's values in a program.
//!
//! Each crate that uses a `const` stores its data again, so lookups reach the values through a
//! `static` that points at them. A `static` must be `Sync`, values need not be, and a macro cannot
//! tell which they are. So the compiler chooses here, and leaves the others in their `const`.

use core::marker::PhantomData;
pub use core::primitive::bool;

/// `SyncProbe::<T>::OBST_IS_SYNC` says whether `T` is `Sync`, where [`NotSync`] is in scope.
pub struct SyncProbe<T>(PhantomData<T>);

impl<T: Sync> SyncProbe<T> {
    pub const OBST_IS_SYNC: bool = true;
}

/// A trait's constant is found only if no inherent one applies.
pub trait NotSync {
    const OBST_IS_SYNC: bool = false;
}

impl<T> NotSync for SyncProbe<T> {}

/// The way to store values that are `Sync`, or that are not.
pub struct Storage<const IS_SYNC: bool>;

/// Gives the type that the `static` points at. The `&` is not part of it, since Rust 1.85 may take
/// a `static` whose whole type comes from a trait for mutable.
pub trait Holds<T> {
    type Held;
}

impl<T> Holds<T> for Storage<true> {
    type Held = T;
}

impl<T> Holds<T> for Storage<false> {
    type Held = ();
}

impl Storage<true> {
    pub const fn hold<T>(values: &T) -> &T {
        values
    }

    pub const fn choose<'a, T>(held: &'a T, _constant: &'a T) -> &'a T {
        held
    }
}

impl Storage<false> {
    pub const fn hold<T>(_values: &T) -> &() {
        &()
    }

    pub const fn choose<'a, T>(_held: &&(), constant: &'a T) -> &'a T {
        constant
    }
}

/// Names the `T` of `fn(&'static ()) -> T`. Every lifetime that `T` leaves out is `'static` there,
/// as in a `static`, while a plain alias of `T` would have to spell it.
pub trait Returns {
    type Output;
}

impl<T> Returns for fn(&'static ()) -> T {
    type Output = T;
}
