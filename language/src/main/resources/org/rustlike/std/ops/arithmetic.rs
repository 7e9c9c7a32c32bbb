//! The arithmetic and bitwise operators, and their impls for primitives and references to them.

use crate::num::{Float, Integer, Number, Signed};

/// Declares an operator's two traits, and implements them for each listed pair of operand types.
macro_rules! binary_operator {
    ($trait:ident $method:ident $op:tt, $assign_trait:ident $assign:ident $assign_op:tt: $([$($generics:tt)*] $left:ty, $right:ty);+) => {
        pub trait $trait<Rhs = Self> {
            type Output;

            fn $method(self, rhs: Rhs) -> Self::Output;
        }

        pub trait $assign_trait<Rhs = Self> {
            fn $assign(&mut self, rhs: Rhs);
        }

        $(
            impl<$($generics)*> $trait<$right> for $left {
                type Output = $left;
                fn $method(self, rhs: $right) -> $left { self $op rhs }
            }

            impl<$($generics)*> $trait<&$right> for $left {
                type Output = $left;
                fn $method(self, rhs: &$right) -> $left { self $op *rhs }
            }

            impl<$($generics)*> $trait<$right> for &$left {
                type Output = $left;
                fn $method(self, rhs: $right) -> $left { *self $op rhs }
            }

            impl<$($generics)*> $trait<&$right> for &$left {
                type Output = $left;
                fn $method(self, rhs: &$right) -> $left { *self $op *rhs }
            }

            impl<$($generics)*> $assign_trait<$right> for $left {
                fn $assign(&mut self, rhs: $right) { *self $assign_op rhs }
            }

            impl<$($generics)*> $assign_trait<&$right> for $left {
                fn $assign(&mut self, rhs: &$right) { *self $assign_op *rhs }
            }
        )+
    };
}

binary_operator!(Add add +, AddAssign add_assign +=: [T: Number] T, T);
binary_operator!(Sub sub -, SubAssign sub_assign -=: [T: Number] T, T);
binary_operator!(Mul mul *, MulAssign mul_assign *=: [T: Number] T, T);
binary_operator!(Div div /, DivAssign div_assign /=: [T: Number] T, T);
binary_operator!(Rem rem %, RemAssign rem_assign %=: [T: Number] T, T);
binary_operator!(BitAnd bitand &, BitAndAssign bitand_assign &=: [T: Integer] T, T; [] bool, bool);
binary_operator!(BitOr bitor |, BitOrAssign bitor_assign |=: [T: Integer] T, T; [] bool, bool);
binary_operator!(BitXor bitxor ^, BitXorAssign bitxor_assign ^=: [T: Integer] T, T; [] bool, bool);
binary_operator!(Shl shl <<, ShlAssign shl_assign <<=: [T: Integer, U: Integer] T, U);
binary_operator!(Shr shr >>, ShrAssign shr_assign >>=: [T: Integer, U: Integer] T, U);

macro_rules! unary_operator {
    ($trait:ident $method:ident $op:tt: $([$($generics:tt)*] $type:ty);+) => {
        pub trait $trait {
            type Output;

            fn $method(self) -> Self::Output;
        }

        $(
            impl<$($generics)*> $trait for $type {
                type Output = $type;
                fn $method(self) -> $type { $op self }
            }

            impl<$($generics)*> $trait for &$type {
                type Output = $type;
                fn $method(self) -> $type { $op *self }
            }
        )+
    };
}

unary_operator!(Neg neg -: [T: Signed] T; [T: Float] T);
unary_operator!(Not not !: [T: Integer] T; [] bool);
