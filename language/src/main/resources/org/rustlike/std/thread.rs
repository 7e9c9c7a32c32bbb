//! Threads, which run in parallel.

mod handle;
mod local;
mod scope;
mod spawn;

pub use self::handle::{current, park, park_timeout, park_timeout_ms, Thread, ThreadId};
pub use self::local::{AccessError, LocalKey};
pub use self::scope::{scope, Scope, ScopedJoinHandle};
pub use self::spawn::{spawn, Builder, JoinHandle};

use crate::any::Any;
use crate::intrinsics as raw;
use crate::num::NonZero;
use crate::time::Duration;

/// A thread's value, or what it panicked with.
pub type Result<T> = crate::result::Result<T, Box<dyn Any + Send + 'static>>;

/// A time to wait as the intrinsics take it. The longest is for ever.
pub(crate) fn nanos_of(duration: Duration) -> u64 {
    duration.as_nanos().min(i64::MAX as u128) as u64
}

pub fn sleep(duration: Duration) {
    raw::sleep_nanos(nanos_of(duration));
}

pub fn sleep_ms(millis: u32) {
    sleep(Duration::from_millis(millis as u64));
}

pub fn yield_now() {
    raw::thread_yield();
}

pub fn panicking() -> bool {
    raw::panicking()
}

pub fn available_parallelism() -> crate::io::Result<NonZero<usize>> {
    Ok(NonZero::new(raw::processor_count()).unwrap())
}
