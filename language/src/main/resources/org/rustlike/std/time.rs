//! Spans of time, and two clocks.

macro_rules! operators {
    ($($type:ident: $trait:ident $method:ident $assign_trait:ident $assign:ident $right:ident by $checked:ident or $message:literal;)+) => {$(
        impl $trait<$right> for $type {
            type Output = $type;
            fn $method(self, right: $right) -> $type { self.$checked(right).expect($message) }
        }

        impl $assign_trait<$right> for $type {
            fn $assign(&mut self, right: $right) { *self = self.$checked(right).expect($message); }
        }
    )+};
}

mod clock;

pub use self::clock::{Instant, SystemTime, SystemTimeError, UNIX_EPOCH};

use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter};

use crate::iter::Sum;
use crate::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

const NANOS_PER_SECOND: u32 = 1_000_000_000;

/// A span of time, to the nanosecond.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Duration {
    secs: u64,
    nanos: u32,
}

impl Duration {
    pub const ZERO: Duration = Duration { secs: 0, nanos: 0 };
    pub const MAX: Duration = Duration { secs: u64::MAX, nanos: NANOS_PER_SECOND - 1 };

    pub const fn new(secs: u64, nanos: u32) -> Duration {
        Duration {
            secs: secs.checked_add((nanos / NANOS_PER_SECOND) as u64).expect("overflow in Duration::new"),
            nanos: nanos % NANOS_PER_SECOND,
        }
    }

    pub const fn from_hours(hours: u64) -> Duration {
        Duration::from_secs(hours.checked_mul(3600).expect("overflow in Duration::from_hours"))
    }
    pub const fn from_mins(minutes: u64) -> Duration {
        Duration::from_secs(minutes.checked_mul(60).expect("overflow in Duration::from_mins"))
    }
    pub const fn from_secs(secs: u64) -> Duration {
        Duration { secs, nanos: 0 }
    }
    pub const fn from_millis(millis: u64) -> Duration {
        Duration { secs: millis / 1000, nanos: (millis % 1000) as u32 * 1_000_000 }
    }
    pub const fn from_micros(micros: u64) -> Duration {
        Duration { secs: micros / 1_000_000, nanos: (micros % 1_000_000) as u32 * 1000 }
    }
    pub const fn from_nanos(nanos: u64) -> Duration {
        Duration { secs: nanos / 1_000_000_000, nanos: (nanos % 1_000_000_000) as u32 }
    }

    pub const fn from_nanos_u128(nanos: u128) -> Duration {
        Duration::from_total_nanos(nanos).expect("overflow in `Duration::from_nanos_u128`")
    }

    pub fn from_secs_f64(secs: f64) -> Duration {
        Duration::try_from_secs_f64(secs).unwrap_or_else(|error| panic!("{error}"))
    }

    /// Rounds the float's exact value, a whole number over a power of two, to the nearest nanosecond.
    pub fn try_from_secs_f64(secs: f64) -> Result<Duration, TryFromFloatSecsError> {
        if !(secs >= 0.0 && secs < u64::MAX as f64) {
            let kind = if secs < 0.0 { FloatFault::Negative } else { FloatFault::OverflowOrNan };
            return Err(TryFromFloatSecsError { kind });
        }
        // A fraction that can round up to a nanosecond has no bits below 2 to the -84th.
        const SHIFT: u32 = 84;
        let scaled = (secs.fract() * (1u128 << SHIFT) as f64) as u128 * NANOS_PER_SECOND as u128;
        let (nanos, rest, half) = (scaled >> SHIFT, scaled % (1 << SHIFT), 1 << (SHIFT - 1));
        let rounds_up = rest > half || (rest == half && nanos % 2 == 1);
        Ok(Duration::new(secs as u64, nanos as u32 + rounds_up as u32))
    }

    pub fn try_from_secs_f32(secs: f32) -> Result<Duration, TryFromFloatSecsError> {
        Duration::try_from_secs_f64(secs as f64)
    }

    pub fn from_secs_f32(secs: f32) -> Duration {
        Duration::from_secs_f64(secs as f64)
    }

    const fn from_total_nanos(nanos: u128) -> Option<Duration> {
        let secs = nanos / NANOS_PER_SECOND as u128;
        if secs > u64::MAX as u128 {
            None
        } else {
            Some(Duration { secs: secs as u64, nanos: (nanos % NANOS_PER_SECOND as u128) as u32 })
        }
    }

    pub const fn is_zero(&self) -> bool {
        self.secs == 0 && self.nanos == 0
    }
    pub const fn as_secs(&self) -> u64 {
        self.secs
    }
    pub const fn as_millis(&self) -> u128 {
        self.as_nanos() / 1_000_000
    }
    pub const fn as_micros(&self) -> u128 {
        self.as_nanos() / 1000
    }
    pub const fn as_nanos(&self) -> u128 {
        self.secs as u128 * NANOS_PER_SECOND as u128 + self.nanos as u128
    }
    pub const fn as_secs_f64(&self) -> f64 {
        self.secs as f64 + self.nanos as f64 / 1e9
    }
    pub const fn as_secs_f32(&self) -> f32 {
        self.secs as f32 + self.nanos as f32 / 1e9
    }
    pub const fn subsec_millis(&self) -> u32 {
        self.nanos / 1_000_000
    }
    pub const fn subsec_micros(&self) -> u32 {
        self.nanos / 1000
    }
    pub const fn subsec_nanos(&self) -> u32 {
        self.nanos
    }

    pub const fn checked_add(self, other: Duration) -> Option<Duration> {
        Duration::from_total_nanos(self.as_nanos() + other.as_nanos())
    }
    pub const fn checked_sub(self, other: Duration) -> Option<Duration> {
        Duration::from_total_nanos(self.as_nanos().checked_sub(other.as_nanos())?)
    }
    pub const fn checked_mul(self, factor: u32) -> Option<Duration> {
        Duration::from_total_nanos(self.as_nanos() * factor as u128)
    }
    pub const fn checked_div(self, divisor: u32) -> Option<Duration> {
        Duration::from_total_nanos(self.as_nanos().checked_div(divisor as u128)?)
    }
    pub const fn saturating_add(self, other: Duration) -> Duration {
        self.checked_add(other).unwrap_or(Duration::MAX)
    }
    pub const fn saturating_sub(self, other: Duration) -> Duration {
        self.checked_sub(other).unwrap_or(Duration::ZERO)
    }
    pub const fn saturating_mul(self, factor: u32) -> Duration {
        self.checked_mul(factor).unwrap_or(Duration::MAX)
    }
    pub const fn abs_diff(self, other: Duration) -> Duration {
        if self < other {
            other - self
        } else {
            self - other
        }
    }
    pub fn mul_f64(self, factor: f64) -> Duration {
        Duration::from_secs_f64(factor * self.as_secs_f64())
    }
    pub fn mul_f32(self, factor: f32) -> Duration {
        Duration::from_secs_f32(factor * self.as_secs_f32())
    }
    pub fn div_f64(self, divisor: f64) -> Duration {
        Duration::from_secs_f64(self.as_secs_f64() / divisor)
    }
    pub fn div_f32(self, divisor: f32) -> Duration {
        Duration::from_secs_f32(self.as_secs_f32() / divisor)
    }
    pub const fn div_duration_f64(self, other: Duration) -> f64 {
        (self.secs as f64 * 1e9 + self.nanos as f64) / (other.secs as f64 * 1e9 + other.nanos as f64)
    }

    pub const fn div_duration_f32(self, other: Duration) -> f32 {
        (self.secs as f32 * 1e9 + self.nanos as f32) / (other.secs as f32 * 1e9 + other.nanos as f32)
    }
}

operators! {
    Duration: Add add AddAssign add_assign Duration by checked_add or "overflow when adding durations";
    Duration: Sub sub SubAssign sub_assign Duration by checked_sub or "overflow when subtracting durations";
    Duration: Mul mul MulAssign mul_assign u32 by checked_mul or "overflow when multiplying duration by scalar";
    Duration: Div div DivAssign div_assign u32 by checked_div or "divide by zero error when dividing duration by scalar";
}

impl Mul<Duration> for u32 {
    type Output = Duration;

    fn mul(self, duration: Duration) -> Duration {
        duration * self
    }
}

impl Sum for Duration {
    fn sum<I: Iterator<Item = Duration>>(iter: I) -> Duration {
        iter.fold(Duration::ZERO, |total, duration| total + duration)
    }
}

impl<'a> Sum<&'a Duration> for Duration {
    fn sum<I: Iterator<Item = &'a Duration>>(iter: I) -> Duration {
        iter.fold(Duration::ZERO, |total, duration| total + *duration)
    }
}

impl Debug for Duration {
    /// In the largest unit that gives a whole part, such as `1.5s` or `20µs`.
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let nanos = self.as_nanos();
        let (unit, decimals): (&str, usize) = match nanos {
            1_000_000_000.. => ("s", 9),
            1_000_000.. => ("ms", 6),
            1000.. => ("µs", 3),
            _ => ("ns", 0),
        };
        let kept = f.precision().unwrap_or(decimals).min(decimals);
        let step = 10u128.pow((decimals - kept) as u32);
        let (mut scaled, rest) = (nanos / step, nanos % step);
        if rest * 2 > step || (rest * 2 == step && scaled % 2 == 1) {
            scaled += 1;
        }
        let digits = format!("{scaled:0>width$}", width = kept + 1);
        let (whole, fraction) = digits.split_at(digits.len() - kept);
        let fraction = match f.precision() {
            Some(width) => format!("{fraction:0<width$}"),
            None => fraction.trim_end_matches('0').to_string(),
        };
        let text = format!(
            "{}{whole}{}{fraction}{unit}",
            if f.sign_plus() { "+" } else { "" },
            if fraction.is_empty() { "" } else { "." }
        );
        f.pad_whole(&text)
    }
}

/// A float is no number of seconds that a `Duration` can hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TryFromFloatSecsError {
    kind: FloatFault,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum FloatFault {
    Negative,
    OverflowOrNan,
}

impl Display for TryFromFloatSecsError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            FloatFault::Negative => "cannot convert float seconds to Duration: value is negative",
            FloatFault::OverflowOrNan => {
                "cannot convert float seconds to Duration: value is either too big or NaN"
            }
        })
    }
}

impl Error for TryFromFloatSecsError {}
