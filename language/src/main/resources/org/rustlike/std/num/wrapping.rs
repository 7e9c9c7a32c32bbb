//! Integers whose operators wrap or saturate instead of panicking.

use super::Integer;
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

macro_rules! operators {
    ($type:ident: $($trait:ident $method:ident $assign_trait:ident $assign:ident by $inner:ident),+) => {
        $(
            impl<T: Integer> $trait for $type<T> {
                type Output = Self;
                fn $method(self, rhs: Self) -> Self { $type(self.0.$inner(rhs.0)) }
            }

            impl<T: Integer> $trait<&$type<T>> for $type<T> {
                type Output = Self;
                fn $method(self, rhs: &$type<T>) -> Self { $type(self.0.$inner(rhs.0)) }
            }

            impl<T: Integer> $assign_trait for $type<T> {
                fn $assign(&mut self, rhs: Self) { self.0 = self.0.$inner(rhs.0); }
            }

            impl<T: Integer> $assign_trait<T> for $type<T> {
                fn $assign(&mut self, rhs: T) { self.0 = self.0.$inner(rhs); }
            }
        )+

        impl<T: Integer> Not for $type<T> {
            type Output = Self;
            fn not(self) -> Self { $type(!self.0) }
        }

        impl<T: Integer> Sum for $type<T> {
            fn sum<I: Iterator<Item = Self>>(iter: I) -> Self { iter.fold($type::<T>(0), |total, value| total + value) }
        }

        impl<'a, T: Integer> Sum<&'a $type<T>> for $type<T> {
            fn sum<I: Iterator<Item = &'a Self>>(iter: I) -> Self { iter.copied().sum() }
        }

        impl<T: Integer> Product for $type<T> {
            fn product<I: Iterator<Item = Self>>(iter: I) -> Self { iter.fold($type::<T>(1), |total, value| total * value) }
        }

        show_inner!($type: Debug, Display, Binary, Octal, LowerHex, UpperHex);
    };
}

macro_rules! show_inner {
    ($type:ident: $($trait:ident),+) => {$(
        impl<T: $trait> $trait for $type<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <T as $trait>::fmt(&self.0, f) }
        }
    )+};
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

macro_rules! shifts {
    ($($trait:ident $method:ident $assign_trait:ident $assign:ident by $inner:ident),+) => {$(
        impl<T: Integer> $trait<usize> for Wrapping<T> {
            type Output = Self;
            fn $method(self, distance: usize) -> Self { Wrapping(self.0.$inner(distance as u32)) }
        }

        impl<T: Integer> $assign_trait<usize> for Wrapping<T> {
            fn $assign(&mut self, distance: usize) { self.0 = self.0.$inner(distance as u32); }
        }
    )+};
}

shifts!(Shl shl ShlAssign shl_assign by wrapping_shl, Shr shr ShrAssign shr_assign by wrapping_shr);

impl<T: Integer> Neg for Wrapping<T> {
    type Output = Self;

    fn neg(self) -> Self {
        Wrapping(self.0.wrapping_neg())
    }
}
