//! The lock that has many readers or one writer.

use super::futex::Futex;
use super::poison::Poison;
use super::{LockResult, TryLockError, TryLockResult};
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{self as raw, mutable, Interior};
use crate::ops::{Deref, DerefMut};

// The state counts the readers in its low bits, and the writers that wait in its high ones.
const READER: usize = 1;
const WRITING: usize = 1 << 40;
const SLEEPERS: usize = 1 << 41;
const WAITING_WRITER: usize = 1 << 42;
const HOLDERS: usize = SLEEPERS - 1;

/// Who has the lock. A writer that waits keeps new readers out, so that it gets its turn.
struct Access(Futex);

impl Access {
    /// Adds `change` to the state, unless one of the bits of `obstacles` is set.
    fn try_enter(&self, obstacles: usize, change: usize) -> Result<(), usize> {
        loop {
            let state = self.0.get();
            if state & obstacles != 0 {
                return Err(state);
            }
            if self.0.replace_if(state, raw::wrapping_add(state, change)) {
                return Ok(());
            }
        }
    }

    fn try_read(&self) -> Result<(), usize> {
        self.try_enter(WRITING | !(WAITING_WRITER - 1), READER)
    }

    fn try_write(&self) -> Result<(), usize> {
        self.try_enter(HOLDERS, WRITING)
    }

    fn read(&self) {
        while let Err(state) = self.try_read() {
            self.sleep(state);
        }
    }

    fn write(&self) {
        if self.try_write().is_err() {
            self.0.add(WAITING_WRITER);
            while let Err(state) = self.try_enter(HOLDERS, raw::wrapping_sub(WRITING, WAITING_WRITER)) {
                self.sleep(state);
            }
        }
    }

    #[cold]
    fn sleep(&self, state: usize) {
        if self.0.replace_if(state, state | SLEEPERS) {
            self.0.wait(state | SLEEPERS);
        }
    }

    /// Takes `share` from the state, and wakes the sleepers if a writer or the last reader has left.
    fn leave(&self, share: usize) {
        let before = self.0.subtract(share);
        if before & SLEEPERS != 0 && (share != READER || before & HOLDERS == READER) {
            self.wake();
        }
    }

    #[cold]
    fn wake(&self) {
        let mut state = self.0.get();
        while !self.0.replace_if(state, state & !SLEEPERS) {
            state = self.0.get();
        }
        self.0.wake_all();
    }
}

/// Lends its value to many readers or one writer.
pub struct RwLock<T: ?Sized> {
    mark: Interior,
    access: Access,
    poison: Poison,
    value: T,
}

impl<T: ?Sized + Send + Sync> Sync for RwLock<T> {}

impl<T> RwLock<T> {
    pub const fn new(value: T) -> RwLock<T> {
        RwLock { mark: Interior, access: Access(Futex::new(0)), poison: Poison::new(), value }
    }

    pub fn into_inner(self) -> LockResult<T> {
        self.poison.check(self.value)
    }
}

impl<T: ?Sized> RwLock<T> {
    pub fn read(&self) -> LockResult<RwLockReadGuard<'_, T>> {
        self.access.read();
        self.poison.check(self.read_guard())
    }

    pub fn write(&self) -> LockResult<RwLockWriteGuard<'_, T>> {
        self.access.write();
        self.poison.check(self.write_guard())
    }

    pub fn try_read(&self) -> TryLockResult<RwLockReadGuard<'_, T>> {
        match self.access.try_read() {
            Ok(()) => Ok(self.poison.check(self.read_guard())?),
            Err(_) => Err(TryLockError::WouldBlock),
        }
    }

    pub fn try_write(&self) -> TryLockResult<RwLockWriteGuard<'_, T>> {
        match self.access.try_write() {
            Ok(()) => Ok(self.poison.check(self.write_guard())?),
            Err(_) => Err(TryLockError::WouldBlock),
        }
    }

    fn read_guard(&self) -> RwLockReadGuard<'_, T> {
        RwLockReadGuard { access: &self.access, value: &self.value }
    }

    fn write_guard(&self) -> RwLockWriteGuard<'_, T> {
        RwLockWriteGuard { lock: self, was_panicking: raw::panicking() }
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

default_with! { [T: Default] RwLock<T>: RwLock::new(T::default()); }

convert_with! { [T] T => RwLock<T>: |value| RwLock::new(value); }

impl<T: ?Sized + Debug> Debug for RwLock<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut out = f.debug_struct("RwLock");
        match self.try_read() {
            Ok(guard) => out.field("data", &guard),
            Err(TryLockError::Poisoned(error)) => out.field("data", error.get_ref()),
            Err(TryLockError::WouldBlock) => out.field("data", &format_args!("<locked>")),
        };
        out.field("poisoned", &self.is_poisoned()).finish_non_exhaustive()
    }
}

/// Keeps writers out until it is dropped.
#[must_use]
pub struct RwLockReadGuard<'a, T: ?Sized + 'a> {
    access: &'a Access,
    value: &'a T,
}

impl<T: ?Sized> !Send for RwLockReadGuard<'_, T> {}

impl<T: ?Sized> Deref for RwLockReadGuard<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.value
    }
}

impl<T: ?Sized> Drop for RwLockReadGuard<'_, T> {
    fn drop(&mut self) {
        self.access.leave(READER);
    }
}

show_target!(RwLockReadGuard<'_, T>);

/// Keeps all others out until it is dropped.
#[must_use]
pub struct RwLockWriteGuard<'a, T: ?Sized + 'a> {
    lock: &'a RwLock<T>,
    was_panicking: bool,
}

impl<T: ?Sized> !Send for RwLockWriteGuard<'_, T> {}

impl<'a, T: ?Sized> RwLockWriteGuard<'a, T> {
    pub fn downgrade(guard: Self) -> RwLockReadGuard<'a, T> {
        let lock = guard.lock;
        raw::forget(guard);
        lock.access.leave(WRITING - READER);
        lock.read_guard()
    }
}

impl<T: ?Sized> Deref for RwLockWriteGuard<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.lock.value
    }
}

impl<T: ?Sized> DerefMut for RwLockWriteGuard<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        mutable(&self.lock.value)
    }
}

impl<T: ?Sized> Drop for RwLockWriteGuard<'_, T> {
    fn drop(&mut self) {
        self.lock.poison.guard_ends(self.was_panicking);
        self.lock.access.leave(WRITING);
    }
}

show_target!(RwLockWriteGuard<'_, T>);
