//! Arithmetic that the caller vouches does not overflow. It is checked all the same.

use crate::intrinsics as raw;
use crate::num::{Integer, Signed};

const fn vouched<T: Copy>(result: Option<T>) -> T {
    match result {
        Some(value) => value,
        None => raw::undefined("an unchecked operation on integers overflows"),
    }
}

impl<T: Integer> T {
    pub const unsafe fn unchecked_add(self, rhs: T) -> T {
        vouched(self.checked_add(rhs))
    }

    pub const unsafe fn unchecked_sub(self, rhs: T) -> T {
        vouched(self.checked_sub(rhs))
    }

    pub const unsafe fn unchecked_mul(self, rhs: T) -> T {
        vouched(self.checked_mul(rhs))
    }

    pub const unsafe fn unchecked_shl(self, distance: u32) -> T {
        vouched(self.checked_shl(distance))
    }

    pub const unsafe fn unchecked_shr(self, distance: u32) -> T {
        vouched(self.checked_shr(distance))
    }
}

impl<T: Signed> T {
    pub const unsafe fn unchecked_neg(self) -> T {
        vouched(self.checked_neg())
    }
}
