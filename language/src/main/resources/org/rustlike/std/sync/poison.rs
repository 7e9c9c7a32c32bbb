//! How a lock tells that a thread panicked while holding it.

use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics::{self as raw, Interior};

pub type LockResult<T> = Result<T, PoisonError<T>>;
pub type TryLockResult<T> = Result<T, TryLockError<T>>;

/// Whether a lock is poisoned.
pub(super) struct Poison {
    mark: Interior,
    poisoned: bool,
}

impl Poison {
    pub(super) const fn new() -> Poison {
        Poison { mark: Interior, poisoned: false }
    }

    pub(super) fn get(&self) -> bool {
        raw::atomic_load(&self.poisoned)
    }

    pub(super) fn set(&self, poisoned: bool) {
        raw::atomic_store(&self.poisoned, poisoned);
    }

    /// A guard that was made while its thread was panicking already leaves nothing half done.
    pub(super) fn guard_ends(&self, was_panicking: bool) {
        if !was_panicking && raw::panicking() {
            self.set(true);
        }
    }

    pub(super) fn check<T>(&self, value: T) -> LockResult<T> {
        if self.get() {
            Err(PoisonError(value))
        } else {
            Ok(value)
        }
    }
}

/// A thread panicked while it held the lock.
pub struct PoisonError<T>(T);

impl<T> PoisonError<T> {
    pub fn new(data: T) -> Self {
        PoisonError(data)
    }
    pub fn into_inner(self) -> T {
        self.0
    }
    pub fn get_ref(&self) -> &T {
        &self.0
    }
    pub fn get_mut(&mut self) -> &mut T {
        &mut self.0
    }
}

impl<T> Debug for PoisonError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("PoisonError").finish_non_exhaustive()
    }
}

impl<T> Display for PoisonError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("poisoned lock: another task failed inside")
    }
}

impl<T> Error for PoisonError<T> {}

/// Why a lock could not be had at once.
pub enum TryLockError<T> {
    Poisoned(PoisonError<T>),
    WouldBlock,
}

impl<T> From<PoisonError<T>> for TryLockError<T> {
    fn from(error: PoisonError<T>) -> Self {
        TryLockError::Poisoned(error)
    }
}

impl<T> Debug for TryLockError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(
            match self {
                TryLockError::Poisoned(_) => "Poisoned(..)",
                TryLockError::WouldBlock => "WouldBlock",
            },
            f,
        )
    }
}

impl<T> Display for TryLockError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            TryLockError::Poisoned(error) => Display::fmt(error, f),
            TryLockError::WouldBlock => f.pad("try_lock failed because the operation would block"),
        }
    }
}

impl<T> Error for TryLockError<T> {}
