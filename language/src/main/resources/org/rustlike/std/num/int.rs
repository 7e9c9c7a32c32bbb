//! The constants and everyday methods of the integer types.

#[impls(
    eq_ignore_ascii_case,
    escape_ascii,
    is_ascii,
    is_ascii_alphabetic,
    is_ascii_alphanumeric,
    is_ascii_control,
    is_ascii_digit,
    is_ascii_graphic,
    is_ascii_hexdigit,
    is_ascii_lowercase,
    is_ascii_punctuation,
    is_ascii_uppercase,
    is_ascii_whitespace,
    make_ascii_lowercase,
    make_ascii_uppercase,
    to_ascii_lowercase,
    to_ascii_uppercase
)]
mod ascii;
#[impls(
    count_ones,
    count_zeros,
    from_be,
    from_be_bytes,
    from_le,
    from_le_bytes,
    from_ne_bytes,
    leading_ones,
    leading_zeros,
    reverse_bits,
    rotate_left,
    rotate_right,
    swap_bytes,
    to_be,
    to_be_bytes,
    to_le,
    to_le_bytes,
    to_ne_bytes,
    trailing_ones,
    trailing_zeros
)]
mod bits;
#[impls(From)]
mod from;
#[impls(
    checked_abs,
    checked_add_signed,
    checked_add_unsigned,
    checked_div,
    checked_div_euclid,
    checked_neg,
    checked_pow,
    checked_rem,
    checked_rem_euclid,
    checked_shl,
    checked_shr,
    checked_signed_diff,
    checked_sub_signed,
    checked_sub_unsigned,
    overflowing_abs,
    overflowing_add,
    overflowing_add_signed,
    overflowing_add_unsigned,
    overflowing_div,
    overflowing_div_euclid,
    overflowing_mul,
    overflowing_neg,
    overflowing_pow,
    overflowing_rem,
    overflowing_rem_euclid,
    overflowing_shl,
    overflowing_shr,
    overflowing_sub,
    overflowing_sub_signed,
    overflowing_sub_unsigned,
    saturating_abs,
    saturating_add_signed,
    saturating_add_unsigned,
    saturating_div,
    saturating_mul,
    saturating_neg,
    saturating_pow,
    saturating_sub_signed,
    saturating_sub_unsigned,
    unbounded_shl,
    unbounded_shr,
    wrapping_abs,
    wrapping_add_signed,
    wrapping_add_unsigned,
    wrapping_div,
    wrapping_div_euclid,
    wrapping_neg,
    wrapping_pow,
    wrapping_rem,
    wrapping_rem_euclid,
    wrapping_shl,
    wrapping_shr,
    wrapping_sub_signed,
    wrapping_sub_unsigned
)]
mod overflow;
#[impls(checked_ilog, checked_ilog10, checked_ilog2, checked_isqrt, ilog, ilog10, ilog2, isqrt)]
mod roots;
#[impls(
    strict_abs,
    strict_add,
    strict_add_signed,
    strict_add_unsigned,
    strict_div,
    strict_div_euclid,
    strict_mul,
    strict_neg,
    strict_pow,
    strict_rem,
    strict_rem_euclid,
    strict_shl,
    strict_shr,
    strict_sub,
    strict_sub_signed,
    strict_sub_unsigned
)]
mod strict;
#[impls(TryFrom)]
mod try_from;
#[impls(unchecked_add, unchecked_mul, unchecked_neg, unchecked_shl, unchecked_shr, unchecked_sub)]
mod unchecked;
#[impls(borrowing_sub, carrying_add, carrying_mul, carrying_mul_add)]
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
