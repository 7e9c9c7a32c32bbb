//! Integers whose operators wrap or saturate instead of panicking.

use super::{Integer, Signed, Unsigned};
use crate::fmt::{self, Binary, Debug, Display, Formatter, LowerHex, Octal, UpperHex};
use crate::iter::{Product, Sum};
use crate::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign, Mul,
    MulAssign, Neg, Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};

/// An integer whose arithmetic is modular.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Wrapping<T>(pub T);

/// An integer whose arithmetic stops at the type's limits.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Saturating<T>(pub T);

/// Implements an operator for values and references on either side, given its result on two values.
macro_rules! binary {
    ($type:ident, $right:ty: $trait:ident $method:ident $assign_trait:ident $assign:ident |$a:ident, $b:ident| $result:expr) => {
        binary!(@left $type<T>, $type, $right: $trait $method |$a, $b| $result);
        binary!(@left &$type<T>, $type, $right: $trait $method |$a, $b| $result);
        binary!(@assign $type, $right: $assign_trait $assign |$a, $b| $result);
    };
    (@left $left:ty, $type:ident, $right:ty: $trait:ident $method:ident |$a:ident, $b:ident| $result:expr) => {
        impl<T: Integer> $trait<$right> for $left {
            type Output = $type<T>;
            fn $method(self, $b: $right) -> $type<T> { let $a = self.0; $type($result) }
        }

        impl<T: Integer> $trait<&$right> for $left {
            type Output = $type<T>;
            fn $method(self, &$b: &$right) -> $type<T> { let $a = self.0; $type($result) }
        }
    };
    (@assign $type:ident, $right:ty: $trait:ident $assign:ident |$a:ident, $b:ident| $result:expr) => {
        impl<T: Integer> $trait<$right> for $type<T> {
            fn $assign(&mut self, $b: $right) { let $a = self.0; self.0 = $result; }
        }

        impl<T: Integer> $trait<&$right> for $type<T> {
            fn $assign(&mut self, &$b: &$right) { let $a = self.0; self.0 = $result; }
        }
    };
}

macro_rules! unary {
    ($type:ident of $bound:ident: $trait:ident $method:ident by $inner:ident) => {
        impl<T: $bound> $trait for $type<T> {
            type Output = $type<T>;
            fn $method(self) -> $type<T> {
                $type(self.0.$inner())
            }
        }

        impl<T: $bound> $trait for &$type<T> {
            type Output = $type<T>;
            fn $method(self) -> $type<T> {
                $type(self.0.$inner())
            }
        }
    };
}

macro_rules! accumulation {
    ($type:ident of $bound:ident: $trait:ident $method:ident from $start:literal by $operator:tt) => {
        impl<T: $bound> $trait for $type<T> {
            fn $method<I: Iterator<Item = Self>>(iter: I) -> Self {
                iter.fold($type::<T>($start), |total, value| total $operator value)
            }
        }

        impl<'a, T: $bound> $trait<&'a $type<T>> for $type<T> {
            fn $method<I: Iterator<Item = &'a Self>>(iter: I) -> Self { iter.copied().$method() }
        }
    };
}

macro_rules! operators {
    ($type:ident: $($trait:ident $method:ident $assign_trait:ident $assign:ident by $inner:ident),+) => {
        $(
            binary!($type, $type<T>: $trait $method $assign_trait $assign |a, b| a.$inner(b.0));
            binary!(@assign $type, T: $assign_trait $assign |a, b| a.$inner(b));
        )+
        unary!($type of Integer: Not not by not);
        show_inner!($type: Debug, Display, Binary, Octal, LowerHex, UpperHex);
    };
}

operators!(Wrapping:
    Add add AddAssign add_assign by wrapping_add, Sub sub SubAssign sub_assign by wrapping_sub,
    Mul mul MulAssign mul_assign by wrapping_mul, Div div DivAssign div_assign by wrapping_div,
    Rem rem RemAssign rem_assign by wrapping_rem, BitAnd bitand BitAndAssign bitand_assign by bitand,
    BitOr bitor BitOrAssign bitor_assign by bitor, BitXor bitxor BitXorAssign bitxor_assign by bitxor
);

operators!(Saturating:
    Add add AddAssign add_assign by saturating_add, Sub sub SubAssign sub_assign by saturating_sub,
    Mul mul MulAssign mul_assign by saturating_mul, Div div DivAssign div_assign by saturating_div,
    Rem rem RemAssign rem_assign by rem, BitAnd bitand BitAndAssign bitand_assign by bitand,
    BitOr bitor BitOrAssign bitor_assign by bitor, BitXor bitxor BitXorAssign bitxor_assign by bitxor
);

binary!(Wrapping, usize: Shl shl ShlAssign shl_assign |a, distance| a.wrapping_shl(distance as u32));
binary!(Wrapping, usize: Shr shr ShrAssign shr_assign |a, distance| a.wrapping_shr(distance as u32));
unary!(Wrapping of Integer: Neg neg by wrapping_neg);
unary!(Saturating of Signed: Neg neg by saturating_neg);
accumulation!(Wrapping of Integer: Sum sum from 0 by +);
accumulation!(Wrapping of Integer: Product product from 1 by *);
accumulation!(Saturating of Unsigned: Sum sum from 0 by +);
accumulation!(Saturating of Unsigned: Product product from 1 by *);

impl<T: Integer> Wrapping<T> {
    pub const fn reverse_bits(self) -> Self {
        Wrapping(self.0.reverse_bits())
    }
}

impl<T: Integer> Saturating<T> {
    pub const MIN: Self = Saturating(T::MIN);
    pub const MAX: Self = Saturating(T::MAX);
    pub const BITS: u32 = T::BITS;

    pub const fn count_ones(self) -> u32 {
        self.0.count_ones()
    }

    pub const fn count_zeros(self) -> u32 {
        self.0.count_zeros()
    }

    pub const fn leading_zeros(self) -> u32 {
        self.0.leading_zeros()
    }

    pub const fn trailing_zeros(self) -> u32 {
        self.0.trailing_zeros()
    }

    pub const fn rotate_left(self, n: u32) -> Self {
        Saturating(self.0.rotate_left(n))
    }

    pub const fn rotate_right(self, n: u32) -> Self {
        Saturating(self.0.rotate_right(n))
    }

    pub const fn reverse_bits(self) -> Self {
        Saturating(self.0.reverse_bits())
    }

    pub const fn swap_bytes(self) -> Self {
        Saturating(self.0.swap_bytes())
    }

    pub const fn to_be(self) -> Self {
        Saturating(self.0.to_be())
    }

    pub const fn to_le(self) -> Self {
        Saturating(self.0.to_le())
    }

    pub const fn from_be(value: Self) -> Self {
        value.to_be()
    }

    pub const fn from_le(value: Self) -> Self {
        value
    }

    pub const fn pow(self, exp: u32) -> Self {
        Saturating(self.0.saturating_pow(exp))
    }
}

impl<T: Signed> Saturating<T> {
    pub const fn abs(self) -> Self {
        Saturating(self.0.saturating_abs())
    }

    pub const fn signum(self) -> Self {
        Saturating(self.0.signum())
    }

    pub const fn is_positive(self) -> bool {
        self.0 > 0
    }

    pub const fn is_negative(self) -> bool {
        self.0 < 0
    }
}

impl<T: Unsigned> Saturating<T> {
    pub const fn is_power_of_two(self) -> bool {
        self.0.is_power_of_two()
    }
}
