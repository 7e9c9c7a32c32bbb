//! Waiting, with a mutex, until its value has changed.

use super::futex::{Deadline, Signal, FOR_EVER};
use super::{LockResult, MutexGuard};
use crate::thread::nanos_of;
use crate::time::Duration;

/// Puts threads to sleep until another notifies them.
pub struct Condvar(Signal);

/// Whether a wait ended because its time was over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WaitTimeoutResult(bool);

impl WaitTimeoutResult {
    pub fn timed_out(&self) -> bool {
        self.0
    }
}

impl Condvar {
    pub const fn new() -> Condvar {
        Condvar(Signal::new())
    }

    pub fn notify_one(&self) {
        self.0.notify_one();
    }

    pub fn notify_all(&self) {
        self.0.notify_all();
    }

    pub fn wait<'a, T>(&self, guard: MutexGuard<'a, T>) -> LockResult<MutexGuard<'a, T>> {
        let mutex = guard.mutex;
        self.0.wait(&mutex.lock, FOR_EVER);
        mutex.poison.check(guard)
    }

    pub fn wait_while<'a, T, F: FnMut(&mut T) -> bool>(
        &self,
        mut guard: MutexGuard<'a, T>,
        mut condition: F,
    ) -> LockResult<MutexGuard<'a, T>> {
        while condition(&mut *guard) {
            guard = self.wait(guard)?;
        }
        Ok(guard)
    }

    pub fn wait_timeout<'a, T>(
        &self,
        guard: MutexGuard<'a, T>,
        duration: Duration,
    ) -> LockResult<(MutexGuard<'a, T>, WaitTimeoutResult)> {
        let mutex = guard.mutex;
        let notified = self.0.wait(&mutex.lock, nanos_of(duration));
        mutex.poison.check((guard, WaitTimeoutResult(!notified)))
    }

    pub fn wait_timeout_ms<'a, T>(
        &self,
        guard: MutexGuard<'a, T>,
        millis: u32,
    ) -> LockResult<(MutexGuard<'a, T>, bool)> {
        let mutex = guard.mutex;
        let notified = self.0.wait(&mutex.lock, millis as u64 * 1_000_000);
        mutex.poison.check((guard, notified))
    }

    pub fn wait_timeout_while<'a, T, F: FnMut(&mut T) -> bool>(
        &self,
        mut guard: MutexGuard<'a, T>,
        duration: Duration,
        mut condition: F,
    ) -> LockResult<(MutexGuard<'a, T>, WaitTimeoutResult)> {
        let deadline = Deadline::after(duration);
        while condition(&mut *guard) {
            match deadline.nanos_left() {
                0 => return Ok((guard, WaitTimeoutResult(true))),
                left => guard = self.wait_timeout(guard, Duration::from_nanos(left))?.0,
            }
        }
        Ok((guard, WaitTimeoutResult(false)))
    }
}

default_with! { [] Condvar: Condvar::new(); }

debug_by_name!(Condvar);
