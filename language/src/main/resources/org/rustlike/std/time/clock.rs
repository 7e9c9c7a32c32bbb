//! The clock that never goes back, and the calendar's.

use super::{Duration, NANOS_PER_SECOND};
use crate::error::Error;
use crate::fmt::{self, Display, Formatter};
use crate::intrinsics as raw;
use crate::ops::{Add, AddAssign, Sub, SubAssign};

/// Nanoseconds from some origin, of either sign.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Moment(i128);

impl Moment {
    fn moved(self, nanos: i128) -> Option<Moment> {
        let moved = self.0 + nanos;
        if (moved / NANOS_PER_SECOND as i128).abs() > i64::MAX as i128 {
            None
        } else {
            Some(Moment(moved))
        }
    }

    fn show(self, name: &str, f: &mut Formatter<'_>) -> fmt::Result {
        let second = NANOS_PER_SECOND as i128;
        f.debug_struct(name)
            .field("tv_sec", &self.0.div_euclid(second))
            .field("tv_nsec", &self.0.rem_euclid(second))
            .finish()
    }

    /// The time since `earlier`, or as an error the time until it.
    fn since(self, earlier: Moment) -> Result<Duration, Duration> {
        let span = Duration::from_total_nanos(self.0.abs_diff(earlier.0)).unwrap_or(Duration::MAX);
        if self.0 >= earlier.0 {
            Ok(span)
        } else {
            Err(span)
        }
    }
}

/// A reading of a clock that never goes back.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Instant(Moment);

impl Instant {
    pub fn now() -> Instant {
        Instant(Moment(raw::monotonic_nanos() as i128))
    }
    pub fn elapsed(&self) -> Duration {
        Instant::now().duration_since(*self)
    }
    pub fn duration_since(&self, earlier: Instant) -> Duration {
        self.0.since(earlier.0).unwrap_or(Duration::ZERO)
    }
    pub fn saturating_duration_since(&self, earlier: Instant) -> Duration {
        self.duration_since(earlier)
    }
    pub fn checked_duration_since(&self, earlier: Instant) -> Option<Duration> {
        self.0.since(earlier.0).ok()
    }
    pub fn checked_add(&self, duration: Duration) -> Option<Instant> {
        self.0.moved(duration.as_nanos() as i128).map(Instant)
    }
    pub fn checked_sub(&self, duration: Duration) -> Option<Instant> {
        self.0.moved(-(duration.as_nanos() as i128)).map(Instant)
    }
}

impl Sub for Instant {
    type Output = Duration;

    fn sub(self, earlier: Instant) -> Duration {
        self.duration_since(earlier)
    }
}

/// A reading of the calendar clock.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SystemTime(Moment);

pub const UNIX_EPOCH: SystemTime = SystemTime(Moment(0));

impl SystemTime {
    pub const UNIX_EPOCH: SystemTime = UNIX_EPOCH;

    pub fn now() -> SystemTime {
        SystemTime(Moment(raw::unix_nanos() as i128))
    }
    pub fn elapsed(&self) -> Result<Duration, SystemTimeError> {
        SystemTime::now().duration_since(*self)
    }
    pub fn duration_since(&self, earlier: SystemTime) -> Result<Duration, SystemTimeError> {
        self.0.since(earlier.0).map_err(SystemTimeError)
    }
    pub fn checked_add(&self, duration: Duration) -> Option<SystemTime> {
        self.0.moved(duration.as_nanos() as i128).map(SystemTime)
    }
    pub fn checked_sub(&self, duration: Duration) -> Option<SystemTime> {
        self.0.moved(-(duration.as_nanos() as i128)).map(SystemTime)
    }
}

/// The time that was meant to be earlier is later, by this much.
#[derive(Clone, Debug)]
pub struct SystemTimeError(Duration);

impl SystemTimeError {
    pub fn duration(&self) -> Duration {
        self.0
    }
}

impl Display for SystemTimeError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("second time provided was later than self")
    }
}

impl Error for SystemTimeError {}

operators! {
    Instant: Add add AddAssign add_assign Duration by checked_add or "overflow when adding duration to instant";
    Instant: Sub sub SubAssign sub_assign Duration by checked_sub or "overflow when subtracting duration from instant";
    SystemTime: Add add AddAssign add_assign Duration by checked_add or "overflow when adding duration to instant";
    SystemTime: Sub sub SubAssign sub_assign Duration by checked_sub or "overflow when subtracting duration from instant";
}

debug_with! {
    [] Instant: |instant, f| instant.0.show("Instant", f);
    [] SystemTime: |time, f| time.0.show("SystemTime", f);
}
