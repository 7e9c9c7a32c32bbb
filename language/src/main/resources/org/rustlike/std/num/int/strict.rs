//! The operations that panic on overflow in every build. Here the operators do so too.

use crate::num::{Integer, Signed, Unsigned};

impl<T: Integer> T {
    pub const fn strict_add(self, rhs: T) -> T {
        self + rhs
    }

    pub const fn strict_sub(self, rhs: T) -> T {
        self - rhs
    }

    pub const fn strict_mul(self, rhs: T) -> T {
        self * rhs
    }

    pub const fn strict_div(self, rhs: T) -> T {
        self / rhs
    }

    pub const fn strict_rem(self, rhs: T) -> T {
        self % rhs
    }

    pub const fn strict_div_euclid(self, rhs: T) -> T {
        self.div_euclid(rhs)
    }

    pub const fn strict_rem_euclid(self, rhs: T) -> T {
        self.rem_euclid(rhs)
    }

    pub const fn strict_shl(self, n: u32) -> T {
        self << n
    }

    pub const fn strict_shr(self, n: u32) -> T {
        self >> n
    }

    pub const fn strict_pow(self, exp: u32) -> T {
        self.pow(exp)
    }

    pub const fn strict_neg(self) -> T {
        self.checked_neg().expect("attempt to negate with overflow")
    }
}

impl<T: Signed> T {
    pub const fn strict_abs(self) -> T {
        self.abs()
    }

    pub const fn strict_add_unsigned(self, rhs: T::Unsigned) -> T {
        self.checked_add_unsigned(rhs).expect("attempt to add with overflow")
    }

    pub const fn strict_sub_unsigned(self, rhs: T::Unsigned) -> T {
        self.checked_sub_unsigned(rhs).expect("attempt to subtract with overflow")
    }
}

impl<T: Unsigned> T {
    pub const fn strict_add_signed(self, rhs: T::Signed) -> T {
        self.checked_add_signed(rhs).expect("attempt to add with overflow")
    }

    pub const fn strict_sub_signed(self, rhs: T::Signed) -> T {
        self.checked_sub_signed(rhs).expect("attempt to subtract with overflow")
    }
}
