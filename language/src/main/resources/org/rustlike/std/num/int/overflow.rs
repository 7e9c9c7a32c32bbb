//! The rest of the checked, wrapping, saturating and overflowing operations.

use crate::intrinsics as raw;
use crate::num::{Integer, Signed, Unsigned};

const fn unless_overflowed<T>((value, overflowed): (T, bool)) -> Option<T> {
    if overflowed {
        None
    } else {
        Some(value)
    }
}

/// Whether this is the one division whose quotient does not fit: the minimum by -1.
const fn quotient_overflows<T: Integer>(dividend: T, divisor: T) -> bool {
    raw::int_is_signed::<T>() && dividend == raw::int_min::<T>() && !divisor == 0
}

impl<T: Integer> T {
    pub const fn overflowing_add(self, rhs: T) -> (T, bool) {
        (raw::wrapping_add(self, rhs), raw::add_overflows(self, rhs))
    }
    pub const fn overflowing_sub(self, rhs: T) -> (T, bool) {
        (raw::wrapping_sub(self, rhs), raw::sub_overflows(self, rhs))
    }
    pub const fn overflowing_mul(self, rhs: T) -> (T, bool) {
        (raw::wrapping_mul(self, rhs), raw::mul_overflows(self, rhs))
    }
    pub const fn overflowing_neg(self) -> (T, bool) {
        T::overflowing_sub(0, self)
    }
    pub const fn overflowing_shl(self, n: u32) -> (T, bool) {
        (raw::wrapping_shl(self, n), n >= raw::int_bits::<T>())
    }
    pub const fn overflowing_shr(self, n: u32) -> (T, bool) {
        (raw::wrapping_shr(self, n), n >= raw::int_bits::<T>())
    }
    pub const fn overflowing_div(self, rhs: T) -> (T, bool) {
        if quotient_overflows(self, rhs) {
            (self, true)
        } else {
            (self / rhs, false)
        }
    }
    pub const fn overflowing_rem(self, rhs: T) -> (T, bool) {
        if quotient_overflows(self, rhs) {
            (0, true)
        } else {
            (self % rhs, false)
        }
    }
    pub const fn overflowing_div_euclid(self, rhs: T) -> (T, bool) {
        if quotient_overflows(self, rhs) {
            (self, true)
        } else {
            (self.div_euclid(rhs), false)
        }
    }
    pub const fn overflowing_rem_euclid(self, rhs: T) -> (T, bool) {
        if quotient_overflows(self, rhs) {
            (0, true)
        } else {
            (self.rem_euclid(rhs), false)
        }
    }

    pub const fn overflowing_pow(self, mut exp: u32) -> (T, bool) {
        let mut base = self;
        let mut result: T = 1;
        let mut overflowed = false;
        while exp > 0 {
            if exp & 1 == 1 {
                overflowed |= raw::mul_overflows(result, base);
                result = raw::wrapping_mul(result, base);
            }
            exp >>= 1;
            if exp > 0 {
                overflowed |= raw::mul_overflows(base, base);
                base = raw::wrapping_mul(base, base);
            }
        }
        (result, overflowed)
    }

    pub const fn wrapping_neg(self) -> T {
        raw::wrapping_sub::<T>(0, self)
    }
    pub const fn wrapping_shl(self, n: u32) -> T {
        raw::wrapping_shl(self, n)
    }
    pub const fn wrapping_shr(self, n: u32) -> T {
        raw::wrapping_shr(self, n)
    }
    pub const fn wrapping_div(self, rhs: T) -> T {
        self.overflowing_div(rhs).0
    }
    pub const fn wrapping_rem(self, rhs: T) -> T {
        self.overflowing_rem(rhs).0
    }
    pub const fn wrapping_div_euclid(self, rhs: T) -> T {
        self.overflowing_div_euclid(rhs).0
    }
    pub const fn wrapping_rem_euclid(self, rhs: T) -> T {
        self.overflowing_rem_euclid(rhs).0
    }
    pub const fn wrapping_pow(self, exp: u32) -> T {
        self.overflowing_pow(exp).0
    }

    pub const fn checked_neg(self) -> Option<T> {
        unless_overflowed(self.overflowing_neg())
    }
    pub const fn checked_shl(self, n: u32) -> Option<T> {
        unless_overflowed(self.overflowing_shl(n))
    }
    pub const fn checked_shr(self, n: u32) -> Option<T> {
        unless_overflowed(self.overflowing_shr(n))
    }
    pub const fn checked_div(self, rhs: T) -> Option<T> {
        if rhs == 0 {
            None
        } else {
            unless_overflowed(self.overflowing_div(rhs))
        }
    }
    pub const fn checked_rem(self, rhs: T) -> Option<T> {
        if rhs == 0 {
            None
        } else {
            unless_overflowed(self.overflowing_rem(rhs))
        }
    }
    pub const fn checked_div_euclid(self, rhs: T) -> Option<T> {
        if rhs == 0 {
            None
        } else {
            unless_overflowed(self.overflowing_div_euclid(rhs))
        }
    }
    pub const fn checked_rem_euclid(self, rhs: T) -> Option<T> {
        if rhs == 0 {
            None
        } else {
            unless_overflowed(self.overflowing_rem_euclid(rhs))
        }
    }
    pub const fn checked_pow(self, exp: u32) -> Option<T> {
        unless_overflowed(self.overflowing_pow(exp))
    }

    pub const fn saturating_mul(self, rhs: T) -> T {
        self.checked_mul(rhs).unwrap_or(T::limit((self < 0) == (rhs < 0)))
    }
    pub const fn saturating_div(self, rhs: T) -> T {
        if quotient_overflows(self, rhs) {
            T::MAX
        } else {
            self / rhs
        }
    }
    pub const fn saturating_pow(self, exp: u32) -> T {
        self.checked_pow(exp).unwrap_or(T::limit(self >= 0 || exp % 2 == 0))
    }

    pub const fn unbounded_shl(self, n: u32) -> T {
        self.checked_shl(n).unwrap_or(0)
    }
    pub const fn unbounded_shr(self, n: u32) -> T {
        self.checked_shr(n).unwrap_or((self >> (T::BITS - 1)) >> 1u32)
    }
}

impl<T: Signed> T {
    pub const fn overflowing_abs(self) -> (T, bool) {
        if self < 0 {
            self.overflowing_neg()
        } else {
            (self, false)
        }
    }
    pub const fn wrapping_abs(self) -> T {
        self.overflowing_abs().0
    }
    pub const fn checked_abs(self) -> Option<T> {
        unless_overflowed(self.overflowing_abs())
    }
    pub const fn saturating_abs(self) -> T {
        self.checked_abs().unwrap_or(T::MAX)
    }
    pub const fn saturating_neg(self) -> T {
        self.checked_neg().unwrap_or(T::MAX)
    }

    pub const fn overflowing_add_unsigned(self, rhs: T::Unsigned) -> (T, bool) {
        let sum = self.wrapping_add(rhs as T);
        (sum, sum < self)
    }

    pub const fn overflowing_sub_unsigned(self, rhs: T::Unsigned) -> (T, bool) {
        let difference = self.wrapping_sub(rhs as T);
        (difference, difference > self)
    }

    pub const fn wrapping_add_unsigned(self, rhs: T::Unsigned) -> T {
        self.wrapping_add(rhs as T)
    }
    pub const fn wrapping_sub_unsigned(self, rhs: T::Unsigned) -> T {
        self.wrapping_sub(rhs as T)
    }
    pub const fn checked_add_unsigned(self, rhs: T::Unsigned) -> Option<T> {
        unless_overflowed(self.overflowing_add_unsigned(rhs))
    }
    pub const fn checked_sub_unsigned(self, rhs: T::Unsigned) -> Option<T> {
        unless_overflowed(self.overflowing_sub_unsigned(rhs))
    }
    pub const fn saturating_add_unsigned(self, rhs: T::Unsigned) -> T {
        self.checked_add_unsigned(rhs).unwrap_or(T::MAX)
    }
    pub const fn saturating_sub_unsigned(self, rhs: T::Unsigned) -> T {
        self.checked_sub_unsigned(rhs).unwrap_or(T::MIN)
    }
}

impl<T: Unsigned> T {
    pub const fn overflowing_add_signed(self, rhs: T::Signed) -> (T, bool) {
        let sum = self.wrapping_add(rhs as T);
        (sum, if rhs < 0 { sum > self } else { sum < self })
    }

    pub const fn overflowing_sub_signed(self, rhs: T::Signed) -> (T, bool) {
        let difference = self.wrapping_sub(rhs as T);
        (difference, if rhs < 0 { difference < self } else { difference > self })
    }

    pub const fn wrapping_add_signed(self, rhs: T::Signed) -> T {
        self.wrapping_add(rhs as T)
    }
    pub const fn wrapping_sub_signed(self, rhs: T::Signed) -> T {
        self.wrapping_sub(rhs as T)
    }
    pub const fn checked_add_signed(self, rhs: T::Signed) -> Option<T> {
        unless_overflowed(self.overflowing_add_signed(rhs))
    }
    pub const fn checked_sub_signed(self, rhs: T::Signed) -> Option<T> {
        unless_overflowed(self.overflowing_sub_signed(rhs))
    }

    pub const fn checked_signed_diff(self, rhs: T) -> Option<T::Signed> {
        let difference = self.wrapping_sub(rhs) as T::Signed;
        if (difference < 0) == (self < rhs) {
            Some(difference)
        } else {
            None
        }
    }
    pub const fn saturating_add_signed(self, rhs: T::Signed) -> T {
        self.checked_add_signed(rhs).unwrap_or(T::limit(rhs >= 0))
    }
    pub const fn saturating_sub_signed(self, rhs: T::Signed) -> T {
        self.checked_sub_signed(rhs).unwrap_or(T::limit(rhs < 0))
    }
}
