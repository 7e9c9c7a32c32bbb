//! The constants and everyday methods of the integer types.

#[impls(inherent)]
mod ascii;
#[impls(inherent)]
mod bits;
#[impls(From)]
mod from;
#[impls(inherent)]
mod overflow;
#[impls(inherent)]
mod strict;
#[impls(TryFrom)]
mod try_from;
#[impls(inherent)]
mod wide;

use super::{IntErrorKind, Integer, ParseIntError, Signed, Unsigned};
use crate::intrinsics as raw;
use crate::str::FromStr;

impl<T: Integer> T {
    pub const MIN: T = raw::int_min::<T>();
    pub const MAX: T = raw::int_max::<T>();
    pub const BITS: u32 = raw::int_bits::<T>();

    pub const fn min_value() -> T {
        raw::int_min::<T>()
    }

    pub const fn max_value() -> T {
        raw::int_max::<T>()
    }

    pub const fn wrapping_add(self, rhs: T) -> T {
        raw::wrapping_add(self, rhs)
    }

    pub const fn wrapping_sub(self, rhs: T) -> T {
        raw::wrapping_sub(self, rhs)
    }

    pub const fn wrapping_mul(self, rhs: T) -> T {
        raw::wrapping_mul(self, rhs)
    }

    pub const fn checked_add(self, rhs: T) -> Option<T> {
        if raw::add_overflows(self, rhs) {
            None
        } else {
            Some(raw::wrapping_add(self, rhs))
        }
    }

    pub const fn checked_sub(self, rhs: T) -> Option<T> {
        if raw::sub_overflows(self, rhs) {
            None
        } else {
            Some(raw::wrapping_sub(self, rhs))
        }
    }

    pub const fn checked_mul(self, rhs: T) -> Option<T> {
        if raw::mul_overflows(self, rhs) {
            None
        } else {
            Some(raw::wrapping_mul(self, rhs))
        }
    }

    pub const fn saturating_add(self, rhs: T) -> T {
        if raw::add_overflows(self, rhs) {
            T::limit(rhs >= 0)
        } else {
            raw::wrapping_add(self, rhs)
        }
    }

    pub const fn saturating_sub(self, rhs: T) -> T {
        if raw::sub_overflows(self, rhs) {
            T::limit(rhs < 0)
        } else {
            raw::wrapping_sub(self, rhs)
        }
    }

    pub(crate) const fn limit(upper: bool) -> T {
        if upper {
            raw::int_max::<T>()
        } else {
            raw::int_min::<T>()
        }
    }

    pub const fn pow(self, mut exp: u32) -> T {
        let mut base = self;
        let mut result: T = 1;
        while exp > 0 {
            if exp & 1 == 1 {
                result *= base;
            }
            exp >>= 1;
            if exp > 0 {
                base *= base;
            }
        }
        result
    }

    pub const fn abs_diff(self, other: T) -> T::Unsigned {
        (if self < other { raw::wrapping_sub(other, self) } else { raw::wrapping_sub(self, other) })
            as T::Unsigned
    }

    pub const fn rem_euclid(self, rhs: T) -> T {
        let rest = self % rhs;
        if rest >= 0 {
            rest
        } else if rhs > 0 {
            rest + rhs
        } else {
            rest - rhs
        }
    }

    pub const fn div_euclid(self, rhs: T) -> T {
        let quotient = self / rhs;
        if self % rhs >= 0 {
            quotient
        } else if rhs > 0 {
            quotient - 1
        } else {
            quotient + 1
        }
    }

    /// Rounds towards zero.
    pub const fn midpoint(self, other: T) -> T {
        let floor = (self & other) + ((self ^ other) >> 1u32);
        if floor < 0 {
            floor + ((self ^ other) & 1)
        } else {
            floor
        }
    }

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

    pub const fn from_str_radix(text: &str, radix: u32) -> Result<T, ParseIntError> {
        if radix < 2 || radix > 36 {
            bad_radix(radix);
        }
        let bytes = text.as_bytes();
        if bytes.is_empty() {
            return Err(ParseIntError { kind: IntErrorKind::Empty });
        }
        let negative = bytes[0] == b'-' && raw::int_is_signed::<T>();
        let has_sign = bytes.len() > 1 && (negative || bytes[0] == b'+');
        let mut value: T = 0;
        for index in has_sign as usize..bytes.len() {
            let Some(digit) = (bytes[index] as char).to_digit(radix) else {
                return Err(ParseIntError { kind: IntErrorKind::InvalidDigit });
            };
            let next = match value.checked_mul(radix as T) {
                Some(shifted) if negative => shifted.checked_sub(digit as T),
                Some(shifted) => shifted.checked_add(digit as T),
                None => None,
            };
            match next {
                Some(next) => value = next,
                None if negative => return Err(ParseIntError { kind: IntErrorKind::NegOverflow }),
                None => return Err(ParseIntError { kind: IntErrorKind::PosOverflow }),
            }
        }
        Ok(value)
    }
}

#[cold]
fn bad_radix(radix: u32) -> ! {
    panic!("from_ascii_radix: radix must lie in the range `[2, 36]` - found {radix}")
}

impl<T: Signed> T {
    pub const fn abs(self) -> T {
        if self < 0 {
            -self
        } else {
            self
        }
    }

    pub const fn unsigned_abs(self) -> T::Unsigned {
        self.abs_diff(0)
    }

    pub const fn signum(self) -> T {
        if self < 0 {
            -1
        } else if self > 0 {
            1
        } else {
            0
        }
    }

    pub const fn is_positive(self) -> bool {
        self > 0
    }

    pub const fn is_negative(self) -> bool {
        self < 0
    }

    pub const fn checked_isqrt(self) -> Option<T> {
        if self < 0 {
            None
        } else {
            Some(self.isqrt())
        }
    }

    pub const fn cast_unsigned(self) -> T::Unsigned {
        self as T::Unsigned
    }
}

impl<T: Unsigned> T {
    pub const fn div_ceil(self, rhs: T) -> T {
        self / rhs + (if self % rhs > 0 { 1u8 } else { 0u8 }) as T
    }

    pub const fn is_multiple_of(self, rhs: T) -> bool {
        if rhs == 0 {
            self == 0
        } else {
            self % rhs == 0
        }
    }

    pub const fn next_multiple_of(self, rhs: T) -> T {
        self + (rhs - self % rhs) % rhs
    }

    pub const fn checked_next_multiple_of(self, rhs: T) -> Option<T> {
        if rhs == 0 {
            None
        } else {
            self.checked_add((rhs - self % rhs) % rhs)
        }
    }

    pub const fn is_power_of_two(self) -> bool {
        raw::count_ones(self) == 1
    }

    pub const fn checked_next_power_of_two(self) -> Option<T> {
        if self <= 1 {
            Some(1)
        } else {
            (raw::int_max::<T>() >> raw::leading_zeros::<T>(self - 1)).checked_add(1)
        }
    }

    pub const fn next_power_of_two(self) -> T {
        self.checked_next_power_of_two().expect("attempt to add with overflow")
    }

    pub const fn cast_signed(self) -> T::Signed {
        self as T::Signed
    }
}

impl<T: Integer> FromStr for T {
    type Err = ParseIntError;

    fn from_str(text: &str) -> Result<T, ParseIntError> {
        T::from_str_radix(text, 10)
    }
}
