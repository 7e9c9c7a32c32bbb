//! Integers that are known not to be zero.

use super::{IntErrorKind, Integer, ParseIntError, Signed, TryFromIntError, Unsigned};
use crate::fmt::{self, Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, UpperExp, UpperHex};
use crate::intrinsics as raw;
use crate::ops::{BitOr, BitOrAssign, Div, DivAssign, Neg, Rem, RemAssign};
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
    pub const unsafe fn new_unchecked(value: T) -> Self {
        match Self::new(value) {
            Some(number) => number,
            None => crate::intrinsics::undefined("`NonZero::new_unchecked` is given zero"),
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

    pub const fn saturating_pow(self, exp: u32) -> Self {
        NonZero(self.0.saturating_pow(exp))
    }

    pub const fn count_ones(self) -> NonZero<u32> {
        NonZero(self.0.count_ones())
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

    pub const fn checked_next_power_of_two(self) -> Option<Self> {
        Some(NonZero(self.0.checked_next_power_of_two()?))
    }

    pub const fn div_ceil(self, divisor: Self) -> Self {
        NonZero(self.0.div_ceil(divisor.0))
    }

    pub const fn isqrt(self) -> Self {
        NonZero(self.0.isqrt())
    }

    pub const fn midpoint(self, other: Self) -> Self {
        NonZero(self.0.midpoint(other.0))
    }

    pub const fn cast_signed(self) -> NonZero<T::Signed> {
        NonZero(self.0.cast_signed())
    }
}

impl<T: Signed> NonZero<T> {
    pub const fn abs(self) -> Self {
        NonZero(self.0.abs())
    }

    pub const fn saturating_abs(self) -> Self {
        NonZero(self.0.saturating_abs())
    }

    pub const fn wrapping_abs(self) -> Self {
        NonZero(self.0.wrapping_abs())
    }

    pub const fn saturating_neg(self) -> Self {
        NonZero(self.0.saturating_neg())
    }

    pub const fn wrapping_neg(self) -> Self {
        NonZero(self.0.wrapping_neg())
    }

    pub const fn checked_abs(self) -> Option<Self> {
        Some(NonZero(self.0.checked_abs()?))
    }

    pub const fn overflowing_abs(self) -> (Self, bool) {
        (self.wrapping_abs(), self.0 == T::MIN)
    }

    pub const fn checked_neg(self) -> Option<Self> {
        Some(NonZero(self.0.checked_neg()?))
    }

    pub const fn overflowing_neg(self) -> (Self, bool) {
        (self.wrapping_neg(), self.0 == T::MIN)
    }

    pub const fn unsigned_abs(self) -> NonZero<T::Unsigned> {
        NonZero(self.0.unsigned_abs())
    }

    pub const fn cast_unsigned(self) -> NonZero<T::Unsigned> {
        NonZero(self.0.cast_unsigned())
    }

    pub const fn is_positive(self) -> bool {
        self.0 > 0
    }

    pub const fn is_negative(self) -> bool {
        self.0 < 0
    }
}

// The way back can fail exactly when `B` is wider than `A`, which leaves out `A` itself.
impl<A: Integer + TryFrom<B, Error = TryFromIntError>, B: Integer + From<A>> From<NonZero<A>> for NonZero<B> {
    fn from(value: NonZero<A>) -> Self {
        NonZero(value.0 as B)
    }
}

impl<A: Integer, B: Integer + TryFrom<A, Error = TryFromIntError>> TryFrom<NonZero<A>> for NonZero<B> {
    type Error = TryFromIntError;

    fn try_from(value: NonZero<A>) -> Result<Self, TryFromIntError> {
        <B as TryFrom<A>>::try_from(value.0).map(NonZero)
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

impl<T: Unsigned> DivAssign<NonZero<T>> for T {
    fn div_assign(&mut self, divisor: NonZero<T>) {
        *self = *self / divisor.0;
    }
}

impl<T: Unsigned> RemAssign<NonZero<T>> for T {
    fn rem_assign(&mut self, divisor: NonZero<T>) {
        *self = *self % divisor.0;
    }
}

impl<T: Integer> BitOr for NonZero<T> {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        NonZero(self.0 | other.0)
    }
}

impl<T: Integer> BitOr<T> for NonZero<T> {
    type Output = Self;

    fn bitor(self, other: T) -> Self {
        NonZero(self.0 | other)
    }
}

impl<T: Integer> BitOr<NonZero<T>> for T {
    type Output = NonZero<T>;

    fn bitor(self, other: NonZero<T>) -> NonZero<T> {
        NonZero(self | other.0)
    }
}

impl<T: Integer> BitOrAssign for NonZero<T> {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

impl<T: Integer> BitOrAssign<T> for NonZero<T> {
    fn bitor_assign(&mut self, other: T) {
        self.0 |= other;
    }
}

impl<T: Signed> Neg for NonZero<T> {
    type Output = Self;

    fn neg(self) -> Self {
        NonZero(-self.0)
    }
}

impl<T: Signed> Neg for &NonZero<T> {
    type Output = NonZero<T>;

    fn neg(self) -> NonZero<T> {
        NonZero(-self.0)
    }
}

show_inner!(NonZero: Debug, Display, Binary, Octal, LowerHex, UpperHex, LowerExp, UpperExp);
