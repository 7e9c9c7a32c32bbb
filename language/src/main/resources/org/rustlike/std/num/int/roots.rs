//! Square roots and logarithms, rounded down.

use crate::intrinsics as raw;
use crate::num::{Integer, Signed};

impl<T: Integer> T {
    pub const fn isqrt(self) -> T {
        if self < 0 {
            raw::panic("argument of integer square root cannot be negative");
        }
        if self < 2 {
            return self;
        }
        // Newton's method falls steadily from any start that is not below the root.
        let one: T = 1;
        let mut root = one << (self.ilog2() / 2 + 1);
        loop {
            let next = (root + self / root) >> 1u32;
            if next >= root {
                return root;
            }
            root = next;
        }
    }

    pub const fn checked_ilog(self, base: T) -> Option<u32> {
        if self <= 0 || base < 2 {
            return None;
        }
        let mut rest = self;
        let mut log = 0;
        while rest >= base {
            rest /= base;
            log += 1;
        }
        Some(log)
    }

    pub const fn checked_ilog2(self) -> Option<u32> {
        if self > 0 {
            Some(raw::int_bits::<T>() - 1 - raw::leading_zeros(self))
        } else {
            None
        }
    }

    pub const fn checked_ilog10(self) -> Option<u32> {
        self.checked_ilog(10)
    }

    pub const fn ilog(self, base: T) -> u32 {
        if base < 2 {
            raw::panic("base of integer logarithm must be at least 2");
        }
        self.checked_ilog(base).expect("argument of integer logarithm must be positive")
    }

    pub const fn ilog2(self) -> u32 {
        self.checked_ilog2().expect("argument of integer logarithm must be positive")
    }

    pub const fn ilog10(self) -> u32 {
        self.ilog(10)
    }
}

impl<T: Signed> T {
    pub const fn checked_isqrt(self) -> Option<T> {
        if self < 0 {
            None
        } else {
            Some(self.isqrt())
        }
    }
}
