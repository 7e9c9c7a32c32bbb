//! Equality and order.

use crate::fmt::Debug;
use crate::intrinsics as raw;
use crate::marker::FnPointer;
use crate::num::{Float, Integer, Number};
use Ordering::{Equal, Greater, Less};

/// What `==` and `!=` call.
pub trait PartialEq<Rhs: ?Sized = Self> {
    fn eq(&self, other: &Rhs) -> bool;

    fn ne(&self, other: &Rhs) -> bool {
        !PartialEq::eq(self, other)
    }
}

/// Equality under which every value equals itself.
pub trait Eq: PartialEq {
    /// Where `derive(Eq)` asks the same of each field. Never called.
    #[doc(hidden)]
    fn assert_fields_are_eq(&self) {}
}

#[doc(hidden)]
pub fn assert_is_eq<T: Eq + ?Sized>(_field: &T) {}

/// What `<`, `<=`, `>` and `>=` call.
pub trait PartialOrd<Rhs: ?Sized = Self>: PartialEq<Rhs> {
    fn partial_cmp(&self, other: &Rhs) -> Option<Ordering>;

    fn lt(&self, other: &Rhs) -> bool {
        matches!(PartialOrd::partial_cmp(self, other), Some(Less))
    }

    fn le(&self, other: &Rhs) -> bool {
        matches!(PartialOrd::partial_cmp(self, other), Some(Less | Equal))
    }

    fn gt(&self, other: &Rhs) -> bool {
        matches!(PartialOrd::partial_cmp(self, other), Some(Greater))
    }

    fn ge(&self, other: &Rhs) -> bool {
        matches!(PartialOrd::partial_cmp(self, other), Some(Greater | Equal))
    }
}

/// An order in which any two values compare.
pub trait Ord: Eq + PartialOrd {
    fn cmp(&self, other: &Self) -> Ordering;

    fn max(self, other: Self) -> Self
    where
        Self: Sized,
    {
        if other < self {
            self
        } else {
            other
        }
    }

    fn min(self, other: Self) -> Self
    where
        Self: Sized,
    {
        if other < self {
            other
        } else {
            self
        }
    }

    fn clamp(self, min: Self, max: Self) -> Self
    where
        Self: Sized,
    {
        assert!(min <= max);
        if self < min {
            min
        } else if self > max {
            max
        } else {
            self
        }
    }
}

/// The result of a comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(i8)]
pub enum Ordering {
    Less = -1,
    Equal = 0,
    Greater = 1,
}

impl Ordering {
    pub const fn is_eq(self) -> bool {
        matches!(self, Equal)
    }
    pub const fn is_ne(self) -> bool {
        !matches!(self, Equal)
    }
    pub const fn is_lt(self) -> bool {
        matches!(self, Less)
    }
    pub const fn is_gt(self) -> bool {
        matches!(self, Greater)
    }
    pub const fn is_le(self) -> bool {
        !matches!(self, Greater)
    }
    pub const fn is_ge(self) -> bool {
        !matches!(self, Less)
    }

    pub const fn reverse(self) -> Ordering {
        match self {
            Less => Greater,
            Equal => Equal,
            Greater => Less,
        }
    }

    pub const fn then(self, other: Ordering) -> Ordering {
        if let Equal = self {
            other
        } else {
            self
        }
    }

    pub fn then_with<F: FnOnce() -> Ordering>(self, f: F) -> Ordering {
        if let Equal = self {
            f()
        } else {
            self
        }
    }
}

/// A value that sorts the other way round.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Reverse<T>(pub T);

impl<T: PartialOrd> PartialOrd for Reverse<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        other.0.partial_cmp(&self.0)
    }
    fn lt(&self, other: &Self) -> bool {
        other.0 < self.0
    }
    fn le(&self, other: &Self) -> bool {
        other.0 <= self.0
    }
    fn gt(&self, other: &Self) -> bool {
        other.0 > self.0
    }
    fn ge(&self, other: &Self) -> bool {
        other.0 >= self.0
    }
}

impl<T: Ord> Ord for Reverse<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        other.0.cmp(&self.0)
    }
}

pub fn min<T: Ord>(a: T, b: T) -> T {
    a.min(b)
}

pub fn max<T: Ord>(a: T, b: T) -> T {
    a.max(b)
}

pub fn min_by<T, F: FnOnce(&T, &T) -> Ordering>(a: T, b: T, compare: F) -> T {
    if compare(&a, &b).is_gt() {
        b
    } else {
        a
    }
}

pub fn max_by<T, F: FnOnce(&T, &T) -> Ordering>(a: T, b: T, compare: F) -> T {
    if compare(&a, &b).is_gt() {
        a
    } else {
        b
    }
}

pub fn min_by_key<T, F: FnMut(&T) -> K, K: Ord>(a: T, b: T, mut key: F) -> T {
    if key(&a) > key(&b) {
        b
    } else {
        a
    }
}

pub fn max_by_key<T, F: FnMut(&T) -> K, K: Ord>(a: T, b: T, mut key: F) -> T {
    if key(&a) > key(&b) {
        a
    } else {
        b
    }
}

// ---- Primitives, whose operators are built in

macro_rules! totally_ordered {
    ($([$($generics:tt)*] $type:ty),+) => {$(
        impl<$($generics)*> Eq for $type {}

        impl<$($generics)*> PartialOrd for $type {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
            fn lt(&self, other: &Self) -> bool { *self < *other }
            fn le(&self, other: &Self) -> bool { *self <= *other }
            fn gt(&self, other: &Self) -> bool { *self > *other }
            fn ge(&self, other: &Self) -> bool { *self >= *other }
        }

        impl<$($generics)*> Ord for $type {
            fn cmp(&self, other: &Self) -> Ordering {
                ordering(*self >= *other, *self > *other)
            }

            fn clamp(self, min: Self, max: Self) -> Self {
                if min > max {
                    bad_limits(min, max);
                }
                if self < min { min } else if self > max { max } else { self }
            }
        }
    )+};
}

/// An `Ordering` is held as the number of its variant. Adding up spares a sort the branches that it could not predict.
#[inline]
fn ordering(at_least: bool, greater: bool) -> Ordering {
    raw::transmute(raw::wrapping_add(at_least as u8, greater as u8))
}

#[cold]
fn bad_limits<T: Debug>(min: T, max: T) -> ! {
    panic!("min > max. min = {min:?}, max = {max:?}")
}

totally_ordered!([T: Integer] T, [] char, [] bool);

impl<T: Number> PartialEq for T {
    fn eq(&self, other: &T) -> bool {
        *self == *other
    }
}

impl PartialEq for char {
    fn eq(&self, other: &char) -> bool {
        *self == *other
    }
}

impl PartialEq for bool {
    fn eq(&self, other: &bool) -> bool {
        *self == *other
    }
}

impl<T: Float> PartialOrd for T {
    fn partial_cmp(&self, other: &T) -> Option<Ordering> {
        if (*self == *self) & (*other == *other) {
            Some(ordering(*self >= *other, *self > *other))
        } else {
            None
        }
    }
    fn lt(&self, other: &T) -> bool {
        *self < *other
    }
    fn le(&self, other: &T) -> bool {
        *self <= *other
    }
    fn gt(&self, other: &T) -> bool {
        *self > *other
    }
    fn ge(&self, other: &T) -> bool {
        *self >= *other
    }
}

macro_rules! always_equal {
    ($($type:ty),+) => {$(
        impl PartialEq for $type {
            fn eq(&self, _other: &Self) -> bool { true }
        }

        impl Eq for $type {}

        impl PartialOrd for $type {
            fn partial_cmp(&self, _other: &Self) -> Option<Ordering> { Some(Equal) }
        }

        impl Ord for $type {
            fn cmp(&self, _other: &Self) -> Ordering { Equal }
        }
    )+};
}

always_equal!((), !);

// ---- References compare as their targets do

macro_rules! equal_targets {
    ($($left:ty, $right:ty;)+) => {$(
        impl<A: ?Sized + PartialEq<B>, B: ?Sized> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { **self == **other }
            fn ne(&self, other: &$right) -> bool { **self != **other }
        }
    )+};
}

equal_targets!(&A, &B; &A, &mut B; &mut A, &B; &mut A, &mut B;);

macro_rules! ordered_targets {
    ($($left:ty, $right:ty;)+) => {$(
        impl<A: ?Sized + Eq> Eq for $left {}

        impl<A: ?Sized + PartialOrd<B>, B: ?Sized> PartialOrd<$right> for $left {
            fn partial_cmp(&self, other: &$right) -> Option<Ordering> { A::partial_cmp(&**self, &**other) }
            fn lt(&self, other: &$right) -> bool { **self < **other }
            fn le(&self, other: &$right) -> bool { **self <= **other }
            fn gt(&self, other: &$right) -> bool { **self > **other }
            fn ge(&self, other: &$right) -> bool { **self >= **other }
        }

        impl<A: ?Sized + Ord> Ord for $left {
            fn cmp(&self, other: &Self) -> Ordering { A::cmp(&**self, &**other) }
        }
    )+};
}

ordered_targets!(&A, &B; &mut A, &mut B;);

impl<F: FnPointer> PartialEq for F {
    fn eq(&self, other: &F) -> bool {
        crate::ptr::fn_addr_eq(*self, *other)
    }
}

impl<F: FnPointer> Eq for F {}

impl<F: FnPointer> PartialOrd for F {
    fn partial_cmp(&self, other: &F) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl<F: FnPointer> Ord for F {
    fn cmp(&self, other: &F) -> Ordering {
        Ord::cmp(&crate::ptr::fn_address(*self), &crate::ptr::fn_address(*other))
    }
}
