//! The lock that has one holder at a time.

use super::futex::Lock;
use super::poison::Poison;
use super::{LockResult, TryLockError, TryLockResult};
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{self as raw, mutable, Interior};
use crate::ops::{Deref, DerefMut};

/// Lends its value to one holder at a time.
pub struct Mutex<T: ?Sized> {
    mark: Interior,
    pub(super) lock: Lock,
    pub(super) poison: Poison,
    value: T,
}

impl<T: ?Sized + Send> Sync for Mutex<T> {}

impl<T> Mutex<T> {
    pub const fn new(value: T) -> Mutex<T> {
        Mutex { mark: Interior, lock: Lock::new(), poison: Poison::new(), value }
    }

    pub fn into_inner(self) -> LockResult<T> {
        self.poison.check(self.value)
    }
}

impl<T: ?Sized> Mutex<T> {
    pub fn lock(&self) -> LockResult<MutexGuard<'_, T>> {
        self.lock.acquire();
        self.guard()
    }

    pub fn try_lock(&self) -> TryLockResult<MutexGuard<'_, T>> {
        if self.lock.try_acquire() {
            Ok(self.guard()?)
        } else {
            Err(TryLockError::WouldBlock)
        }
    }

    fn guard(&self) -> LockResult<MutexGuard<'_, T>> {
        self.poison.check(MutexGuard { mutex: self, was_panicking: raw::panicking() })
    }

    pub fn get_mut(&mut self) -> LockResult<&mut T> {
        self.poison.check(&mut self.value)
    }

    pub fn is_poisoned(&self) -> bool {
        self.poison.get()
    }

    pub fn clear_poison(&self) {
        self.poison.set(false);
    }
}

default_with! { [T: Default] Mutex<T>: Mutex::new(T::default()); }

convert_with! { [T] T => Mutex<T>: |value| Mutex::new(value); }

impl<T: ?Sized + Debug> Debug for Mutex<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut out = f.debug_struct("Mutex");
        match self.try_lock() {
            Ok(guard) => out.field("data", &guard),
            Err(TryLockError::Poisoned(error)) => out.field("data", error.get_ref()),
            Err(TryLockError::WouldBlock) => out.field("data", &"<locked>"),
        };
        out.field("poisoned", &self.is_poisoned()).finish_non_exhaustive()
    }
}

/// Holds a mutex until it is dropped.
#[must_use]
pub struct MutexGuard<'a, T: ?Sized + 'a> {
    pub(super) mutex: &'a Mutex<T>,
    was_panicking: bool,
}

impl<T: ?Sized> !Send for MutexGuard<'_, T> {}

impl<T: ?Sized> Deref for MutexGuard<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.mutex.value
    }
}

impl<T: ?Sized> DerefMut for MutexGuard<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        mutable(&self.mutex.value)
    }
}

impl<T: ?Sized> Drop for MutexGuard<'_, T> {
    fn drop(&mut self) {
        self.mutex.poison.guard_ends(self.was_panicking);
        self.mutex.lock.release();
    }
}

show_target!(MutexGuard<'_, T>);
