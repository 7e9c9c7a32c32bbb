//! Integers that are known not to be zero.

use super::{IntErrorKind, Integer, ParseIntError, TryFromIntError, Unsigned};
use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics as raw;
use crate::ops::{Div, Rem};
use crate::str::FromStr;

/// An integer other than zero.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NonZero<T>(T);

pub type NonZeroU8 = NonZero<u8>;
pub type NonZeroU16 = NonZero<u16>;
pub type NonZeroU32 = NonZero<u32>;
pub type NonZeroU64 = NonZero<u64>;
pub type NonZeroU128 = NonZero<u128>;
pub type NonZeroUsize = NonZero<usize>;
pub type NonZeroI8 = NonZero<i8>;
pub type NonZeroI16 = NonZero<i16>;
pub type NonZeroI32 = NonZero<i32>;
pub type NonZeroI64 = NonZero<i64>;
pub type NonZeroI128 = NonZero<i128>;
pub type NonZeroIsize = NonZero<isize>;

impl<T: Integer> NonZero<T> {
    pub const MIN: Self = NonZero(if raw::int_is_signed::<T>() { T::MIN } else { 1 });
    pub const MAX: Self = NonZero(T::MAX);
    pub const BITS: u32 = T::BITS;

    pub const fn new(value: T) -> Option<Self> {
        if value == 0 {
            None
        } else {
            Some(NonZero(value))
        }
    }
    pub const fn get(self) -> T {
        self.0
    }
    pub const fn leading_zeros(self) -> u32 {
        self.0.leading_zeros()
    }
    pub const fn trailing_zeros(self) -> u32 {
        self.0.trailing_zeros()
    }
    pub const fn checked_mul(self, other: Self) -> Option<Self> {
        Some(NonZero(self.0.checked_mul(other.0)?))
    }
    pub const fn saturating_mul(self, other: Self) -> Self {
        NonZero(self.0.saturating_mul(other.0))
    }
    pub const fn checked_pow(self, exp: u32) -> Option<Self> {
        Some(NonZero(self.0.checked_pow(exp)?))
    }
}

impl<T: Unsigned> NonZero<T> {
    pub const fn checked_add(self, other: T) -> Option<Self> {
        Some(NonZero(self.0.checked_add(other)?))
    }
    pub const fn saturating_add(self, other: T) -> Self {
        NonZero(self.0.saturating_add(other))
    }
    pub const fn ilog2(self) -> u32 {
        self.0.ilog2()
    }
    pub const fn ilog10(self) -> u32 {
        self.0.ilog10()
    }
    pub const fn is_power_of_two(self) -> bool {
        self.0.is_power_of_two()
    }
}

impl<T: Integer> From<NonZero<T>> for T {
    fn from(value: NonZero<T>) -> T {
        value.0
    }
}

impl<T: Integer> TryFrom<T> for NonZero<T> {
    type Error = TryFromIntError;

    fn try_from(value: T) -> Result<Self, TryFromIntError> {
        NonZero::new(value).ok_or(TryFromIntError(()))
    }
}

impl<T: Integer> FromStr for NonZero<T> {
    type Err = ParseIntError;

    fn from_str(text: &str) -> Result<Self, ParseIntError> {
        NonZero::new(T::from_str_radix(text, 10)?).ok_or(ParseIntError { kind: IntErrorKind::Zero })
    }
}

impl<T: Unsigned> Div<NonZero<T>> for T {
    type Output = T;

    fn div(self, divisor: NonZero<T>) -> T {
        self / divisor.0
    }
}

impl<T: Unsigned> Rem<NonZero<T>> for T {
    type Output = T;

    fn rem(self, divisor: NonZero<T>) -> T {
        self % divisor.0
    }
}

impl<T: Debug> Debug for NonZero<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.0, f)
    }
}

impl<T: Display> Display for NonZero<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.0, f)
    }
}
