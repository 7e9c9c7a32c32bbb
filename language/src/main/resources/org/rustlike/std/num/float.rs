//! The constants and methods of `f32` and `f64`.

use super::error::FloatErrorKind;
use super::{Float, ParseFloatError};
use crate::array::ByteArray;
use crate::cmp::Ordering;
use crate::intrinsics as raw;
use crate::str::FromStr;

/// The kinds of value that a float can be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FpCategory {
    Nan,
    Infinite,
    Zero,
    Subnormal,
    Normal,
}

/// Chooses by the width of `T`.
const fn single_or_double<T: Float, V: Copy>(single: V, double: V) -> V {
    if raw::same_type::<T, f32>() {
        single
    } else {
        double
    }
}

const fn of_bits<T: Float>(single: u64, double: u64) -> T {
    raw::float_from_bits::<T>(single_or_double::<T, u64>(single, double))
}

const fn sign_bit<T: Float>() -> u64 {
    single_or_double::<T, u64>(1 << 31, 1 << 63)
}

impl<T: Float> T {
    pub const MAX: T = of_bits::<T>(0x7F7F_FFFF, 0x7FEF_FFFF_FFFF_FFFF);
    pub const MIN: T = of_bits::<T>(0xFF7F_FFFF, 0xFFEF_FFFF_FFFF_FFFF);
    pub const MIN_POSITIVE: T = of_bits::<T>(0x0080_0000, 0x0010_0000_0000_0000);
    pub const EPSILON: T = of_bits::<T>(0x3400_0000, 0x3CB0_0000_0000_0000);
    pub const INFINITY: T = of_bits::<T>(0x7F80_0000, 0x7FF0_0000_0000_0000);
    pub const NEG_INFINITY: T = of_bits::<T>(0xFF80_0000, 0xFFF0_0000_0000_0000);
    pub const NAN: T = of_bits::<T>(0x7FC0_0000, 0x7FF8_0000_0000_0000);
    pub const RADIX: u32 = 2;
    pub const DIGITS: u32 = single_or_double::<T, u32>(6, 15);
    pub const MANTISSA_DIGITS: u32 = single_or_double::<T, u32>(24, 53);
    pub const MIN_EXP: i32 = single_or_double::<T, i32>(-125, -1021);
    pub const MAX_EXP: i32 = single_or_double::<T, i32>(128, 1024);
    pub const MIN_10_EXP: i32 = single_or_double::<T, i32>(-37, -307);
    pub const MAX_10_EXP: i32 = single_or_double::<T, i32>(38, 308);

    pub const fn is_nan(self) -> bool {
        self != self
    }
    pub const fn is_infinite(self) -> bool {
        raw::float_abs(self) == T::INFINITY
    }
    pub const fn is_finite(self) -> bool {
        raw::float_abs(self) < T::INFINITY
    }
    pub const fn is_normal(self) -> bool {
        matches!(self.classify(), FpCategory::Normal)
    }
    pub const fn is_subnormal(self) -> bool {
        matches!(self.classify(), FpCategory::Subnormal)
    }
    pub const fn is_sign_negative(self) -> bool {
        raw::float_to_bits(self) & sign_bit::<T>() != 0
    }
    pub const fn is_sign_positive(self) -> bool {
        !self.is_sign_negative()
    }

    pub const fn classify(self) -> FpCategory {
        if self.is_nan() {
            FpCategory::Nan
        } else if self.is_infinite() {
            FpCategory::Infinite
        } else if self == 0.0 {
            FpCategory::Zero
        } else if self.abs() < T::MIN_POSITIVE {
            FpCategory::Subnormal
        } else {
            FpCategory::Normal
        }
    }

    pub const fn abs(self) -> T {
        raw::float_abs(self)
    }
    pub const fn signum(self) -> T {
        if self.is_nan() {
            self
        } else {
            T::copysign(1.0, self)
        }
    }
    pub const fn copysign(self, sign: T) -> T {
        if self.is_sign_negative() == sign.is_sign_negative() {
            self
        } else {
            -self
        }
    }
    pub const fn recip(self) -> T {
        (1u8 as T) / self
    }

    pub fn abs_sub(self, other: T) -> T {
        if self <= other {
            0.0
        } else {
            self - other
        }
    }
    pub const fn max(self, other: T) -> T {
        if self < other || self != self {
            other
        } else {
            self
        }
    }
    pub const fn min(self, other: T) -> T {
        if other < self || self != self {
            other
        } else {
            self
        }
    }

    pub const fn midpoint(self, other: T) -> T {
        let sum = self + other;
        if sum.is_finite() {
            sum / 2.0
        } else {
            self / 2.0 + other / 2.0
        }
    }

    pub const fn clamp(self, min: T, max: T) -> T {
        if !(min <= max) {
            bad_limits(min, max);
        }
        if self < min {
            min
        } else if self > max {
            max
        } else {
            self
        }
    }

    pub const fn floor(self) -> T {
        raw::floor(self)
    }
    pub const fn ceil(self) -> T {
        raw::ceil(self)
    }
    pub const fn round(self) -> T {
        raw::round(self)
    }
    pub const fn round_ties_even(self) -> T {
        raw::round_ties_even(self)
    }
    pub const fn trunc(self) -> T {
        raw::trunc(self)
    }
    pub const fn fract(self) -> T {
        self - raw::trunc(self)
    }
    pub const fn mul_add(self, a: T, b: T) -> T {
        raw::mul_add(self, a, b)
    }

    pub fn div_euclid(self, rhs: T) -> T {
        let quotient = raw::trunc(self / rhs);
        if !(self % rhs < 0.0) {
            quotient
        } else if rhs > 0.0 {
            quotient - 1.0
        } else {
            quotient + 1.0
        }
    }

    pub fn rem_euclid(self, rhs: T) -> T {
        let rest = self % rhs;
        if rest < 0.0 {
            rest + rhs.abs()
        } else {
            rest
        }
    }

    /// By repeated squaring, which rounds as Rust's does.
    pub fn powi(self, n: i32) -> T {
        if n == 2 {
            self * self
        } else {
            power_by_squaring(self, n)
        }
    }

    pub fn powf(self, n: T) -> T {
        raw::powf(self, n)
    }
    pub fn sqrt(self) -> T {
        raw::sqrt(self)
    }
    pub fn cbrt(self) -> T {
        raw::cbrt(self)
    }
    pub fn hypot(self, other: T) -> T {
        raw::hypot(self, other)
    }
    pub fn exp(self) -> T {
        raw::exp(self)
    }
    pub fn exp2(self) -> T {
        raw::powf::<T>(2.0, self)
    }
    pub fn exp_m1(self) -> T {
        raw::exp_m1(self)
    }
    pub fn ln(self) -> T {
        raw::ln(self)
    }
    pub fn ln_1p(self) -> T {
        raw::ln_1p(self)
    }
    pub fn log(self, base: T) -> T {
        raw::ln(self) / raw::ln(base)
    }
    pub fn log2(self) -> T {
        raw::log2(self)
    }
    pub fn log10(self) -> T {
        raw::log10(self)
    }
    pub fn sin(self) -> T {
        raw::sin(self)
    }
    pub fn cos(self) -> T {
        raw::cos(self)
    }
    pub fn tan(self) -> T {
        raw::tan(self)
    }
    pub fn sin_cos(self) -> (T, T) {
        (raw::sin(self), raw::cos(self))
    }
    pub fn asin(self) -> T {
        raw::asin(self)
    }
    pub fn acos(self) -> T {
        raw::acos(self)
    }
    pub fn atan(self) -> T {
        raw::atan(self)
    }
    pub fn atan2(self, other: T) -> T {
        raw::atan2(self, other)
    }
    pub fn sinh(self) -> T {
        raw::sinh(self)
    }
    pub fn cosh(self) -> T {
        raw::cosh(self)
    }
    pub fn tanh(self) -> T {
        raw::tanh(self)
    }

    pub fn asinh(self) -> T {
        let (size, inverse) = (self.abs(), self.abs().recip());
        (size + size / (inverse.hypot(1.0) + inverse)).ln_1p().copysign(self)
    }

    pub fn acosh(self) -> T {
        if self < 1.0 {
            T::NAN
        } else {
            (self + (self - 1.0).sqrt() * (self + 1.0).sqrt()).ln()
        }
    }

    pub fn atanh(self) -> T {
        ((self + self) / (-self + 1.0)).ln_1p() / 2.0
    }

    pub const fn to_degrees(self) -> T {
        self * 57.295779513082320876798
    }

    pub const fn to_radians(self) -> T {
        let half_turn: T = 3.14159265358979323846;
        self * (half_turn / 180.0)
    }

    pub const fn next_up(self) -> T {
        if self.is_nan() || self == T::INFINITY {
            return self;
        }
        let bits = raw::float_to_bits(self);
        raw::float_from_bits::<T>(if self == 0.0 {
            1
        } else if self > 0.0 {
            bits + 1
        } else {
            bits - 1
        })
    }

    pub const fn next_down(self) -> T {
        -(-self).next_up()
    }

    pub fn total_cmp(&self, other: &T) -> Ordering {
        Ord::cmp(&total_order_key(*self), &total_order_key(*other))
    }

    pub unsafe fn to_int_unchecked<I: crate::num::Integer>(self) -> I {
        // One above the greatest integer is a power of two, which a float holds exactly.
        let end = (I::MAX / 2 + 1) as f64 * 2.0;
        if !(I::MIN as f64..end).contains(&(self as f64).trunc()) {
            raw::undefined("`to_int_unchecked` is given a number that the integer type cannot hold");
        }
        self as I
    }

    pub const fn to_bits(self) -> T::Bits {
        raw::float_to_bits(self) as T::Bits
    }
    pub const fn from_bits(bits: T::Bits) -> T {
        raw::float_from_bits::<T>(bits as u64)
    }
    pub const fn to_le_bytes(self) -> T::Bytes {
        <T::Bytes as ByteArray>::little_endian(self.to_bits())
    }
    pub const fn to_be_bytes(self) -> T::Bytes {
        <T::Bytes as ByteArray>::little_endian(raw::swap_bytes(self.to_bits()))
    }
    pub const fn to_ne_bytes(self) -> T::Bytes {
        self.to_le_bytes()
    }
    pub const fn from_le_bytes(bytes: T::Bytes) -> T {
        T::from_bits(ByteArray::read_little_endian::<T::Bits>(bytes))
    }
    pub const fn from_be_bytes(bytes: T::Bytes) -> T {
        T::from_bits(raw::swap_bytes(ByteArray::read_little_endian::<T::Bits>(bytes)))
    }
    pub const fn from_ne_bytes(bytes: T::Bytes) -> T {
        T::from_le_bytes(bytes)
    }
}

fn power_by_squaring<T: Float>(mut base: T, n: i32) -> T {
    let mut exp = n.unsigned_abs();
    let mut result: T = 1.0;
    while exp > 0 {
        if exp & 1 == 1 {
            result *= base;
        }
        exp >>= 1;
        base *= base;
    }
    if n < 0 {
        result.recip()
    } else {
        result
    }
}

/// An integer that sorts as the float does, with negative zero and the NaNs in their places.
const fn total_order_key<T: Float>(value: T) -> i64 {
    let magnitude = (raw::float_to_bits(value) & !sign_bit::<T>()) as i64;
    if value.is_sign_negative() {
        !magnitude
    } else {
        magnitude
    }
}

#[cold]
fn bad_limits<T: Float>(min: T, max: T) -> ! {
    panic!("min > max, or either was NaN. min = {min:?}, max = {max:?}")
}

impl<T: Float> From<bool> for T {
    fn from(value: bool) -> T {
        value as u8 as T
    }
}

impl From<f32> for f64 {
    fn from(value: f32) -> f64 {
        value as f64
    }
}

impl<T: Float> FromStr for T {
    type Err = ParseFloatError;

    fn from_str(text: &str) -> Result<T, ParseFloatError> {
        if raw::is_float_text(text) {
            Ok(raw::float_parse::<T>(text))
        } else {
            Err(ParseFloatError {
                kind: if text.is_empty() { FloatErrorKind::Empty } else { FloatErrorKind::Invalid },
            })
        }
    }
}
