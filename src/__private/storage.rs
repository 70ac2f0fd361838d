//! Keeps a single copy of a table's values in a program.
//!
//! Each crate that uses a `const` gets its own copy of the data, so lookups read the values through
//! a `static` that points at them. But a `static` must be `Sync`, and a macro cannot tell whether
//! the value type is. The types here let the compiler decide: values that are `Sync` are read
//! through the `static`, and all others directly from their `const`.

use core::marker::PhantomData;
pub use core::primitive::bool;

/// `SyncProbe::<T>::OBST_IS_SYNC` tells whether `T` is `Sync`. [`NotSync`] must be in scope.
pub struct SyncProbe<T>(PhantomData<T>);

impl<T: Sync> SyncProbe<T> {
    pub const OBST_IS_SYNC: bool = true;
}

/// The fallback for [`SyncProbe`]. rustc uses a trait's constant only if no inherent one applies.
pub trait NotSync {
    const OBST_IS_SYNC: bool = false;
}

impl<T> NotSync for SyncProbe<T> {}

/// Selects where a table's values are read from: a `static` if they are `Sync`, and otherwise a
/// `const`.
pub struct Storage<const IS_SYNC: bool>;

/// Chooses the type of the `static` through which a table's values are read. That type is `&Held`,
/// where `Held` is `T` if the values are `Sync`, and otherwise `()`. The `&` is not part of `Held`,
/// because Rust 1.85 may treat a `static` as mutable if its whole type is an associated type.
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

/// Extracts `T` from the type `fn(&'static ()) -> T`. This lets generated code name a user's type
/// that has elided lifetimes, such as `&str`. In that return position they become `'static`,
/// whereas a plain type alias would reject them.
pub trait Returns {
    type Output;
}

impl<T> Returns for fn(&'static ()) -> T {
    type Output = T;
}
