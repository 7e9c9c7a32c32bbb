//! Adding and multiplying all that an iterator yields.

use crate::num::Number;

/// What `sum` can give.
pub trait Sum<A = Self>: Sized {
    fn sum<I: Iterator<Item = A>>(iter: I) -> Self;
}

/// What `product` can give.
pub trait Product<A = Self>: Sized {
    fn product<I: Iterator<Item = A>>(iter: I) -> Self;
}

/// Zero, but negative for a float: only that leaves every addend as it is.
fn empty_sum<T: Number>() -> T {
    -0.0f64 as T
}

impl<T: Number> Sum for T {
    fn sum<I: Iterator<Item = T>>(iter: I) -> T {
        iter.fold(empty_sum::<T>(), |total, value| total + value)
    }
}

impl<'a, T: Number> Sum<&'a T> for T {
    fn sum<I: Iterator<Item = &'a T>>(iter: I) -> T {
        iter.fold(empty_sum::<T>(), |total, value| total + *value)
    }
}

impl<T: Number> Product for T {
    fn product<I: Iterator<Item = T>>(iter: I) -> T {
        iter.fold(1u8 as T, |total, value| total * value)
    }
}

impl<'a, T: Number> Product<&'a T> for T {
    fn product<I: Iterator<Item = &'a T>>(iter: I) -> T {
        iter.fold(1u8 as T, |total, value| total * *value)
    }
}
