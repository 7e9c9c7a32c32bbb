//! Addresses as numbers: masking them, and stepping through a range of them.

use super::{Ipv4Addr, Ipv6Addr};
use crate::ops::range::step::Step;
use crate::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Not};

macro_rules! mask {
    ($type:ident: $trait:ident $method:ident $assign_trait:ident $assign:ident) => {
        mask!($type: $trait $method for $type, $type; $type, &$type; &$type, $type; &$type, &$type;);

        impl $assign_trait for $type {
            fn $assign(&mut self, other: $type) { *self = $trait::$method(*self, other); }
        }

        impl $assign_trait<&$type> for $type {
            fn $assign(&mut self, other: &$type) { *self = $trait::$method(*self, other); }
        }
    };
    ($type:ident: $trait:ident $method:ident for $($left:ty, $right:ty;)+) => {$(
        impl $trait<$right> for $left {
            type Output = $type;
            fn $method(self, other: $right) -> $type { $type::from_bits(self.to_bits().$method(other.to_bits())) }
        }
    )+};
}

macro_rules! as_number {
    ($($type:ident),+) => {$(
        mask!($type: BitAnd bitand BitAndAssign bitand_assign);
        mask!($type: BitOr bitor BitOrAssign bitor_assign);

        impl Not for $type {
            type Output = $type;
            fn not(self) -> $type { $type::from_bits(!self.to_bits()) }
        }

        impl Not for &$type {
            type Output = $type;
            fn not(self) -> $type { !*self }
        }

        impl Step for $type {
            fn steps_to(self, end: $type) -> Option<usize> { self.to_bits().steps_to(end.to_bits()) }
            fn successor(self) -> $type { $type::from_bits(self.to_bits().successor()) }
            fn forward(self, count: usize) -> $type { $type::from_bits(self.to_bits().forward(count)) }
            fn backward(self, count: usize) -> $type { $type::from_bits(self.to_bits().backward(count)) }
        }
    )+};
}

as_number!(Ipv4Addr, Ipv6Addr);
