//! Explicit duplication.

use crate::num::Number;

/// Types whose values can be duplicated on request.
pub trait Clone: Sized {
    fn clone(&self) -> Self;

    fn clone_from(&mut self, source: &Self) {
        *self = source.clone();
    }
}

macro_rules! clone_by_copy {
    ($([$($generics:tt)*] $type:ty),+) => {$(
        impl<$($generics)*> Clone for $type {
            fn clone(&self) -> Self { *self }
        }
    )+};
}

clone_by_copy!([T: Number] T, [T: ?Sized] &T, [] bool, [] char, [] (), [] !);
