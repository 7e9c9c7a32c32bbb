//! Locks. With one thread, waiting for one could never end, so that panics instead; and since no
//! other thread can panic, none is ever poisoned.

use crate::cell::{Ref, RefCell, RefMut};
use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::ops::{Deref, DerefMut};

pub type LockResult<T> = Result<T, PoisonError<T>>;
pub type TryLockResult<T> = Result<T, TryLockError<T>>;

const DEADLOCK: &str = "deadlock: this thread already holds the lock";

/// Lends its value to one holder at a time.
pub struct Mutex<T: ?Sized> {
    cell: RefCell<T>,
}

impl<T: ?Sized + Send> Sync for Mutex<T> {}

impl<T: ?Sized> Mutex<T> {
    pub fn lock(&self) -> LockResult<MutexGuard<'_, T>> {
        Ok(self.try_lock().ok().expect(DEADLOCK))
    }

    pub fn try_lock(&self) -> TryLockResult<MutexGuard<'_, T>> {
        self.cell.try_borrow_mut().map(MutexGuard).map_err(|_| TryLockError::WouldBlock)
    }
}

/// Lends its value to many readers or one writer.
pub struct RwLock<T: ?Sized> {
    cell: RefCell<T>,
}

impl<T: ?Sized + Send + Sync> Sync for RwLock<T> {}

impl<T: ?Sized> RwLock<T> {
    pub fn read(&self) -> LockResult<RwLockReadGuard<'_, T>> {
        Ok(self.try_read().ok().expect(DEADLOCK))
    }

    pub fn write(&self) -> LockResult<RwLockWriteGuard<'_, T>> {
        Ok(self.try_write().ok().expect(DEADLOCK))
    }

    pub fn try_read(&self) -> TryLockResult<RwLockReadGuard<'_, T>> {
        self.cell.try_borrow().map(RwLockReadGuard).map_err(|_| TryLockError::WouldBlock)
    }

    pub fn try_write(&self) -> TryLockResult<RwLockWriteGuard<'_, T>> {
        self.cell.try_borrow_mut().map(RwLockWriteGuard).map_err(|_| TryLockError::WouldBlock)
    }
}

macro_rules! locks {
    ($($lock:ident $look:ident),+) => {$(
        impl<T> $lock<T> {
            pub const fn new(value: T) -> Self { $lock { cell: RefCell::new(value) } }

            pub fn into_inner(self) -> LockResult<T> { Ok(self.cell.into_inner()) }
        }

        impl<T: ?Sized> $lock<T> {
            pub fn get_mut(&mut self) -> LockResult<&mut T> { Ok(self.cell.get_mut()) }

            pub fn is_poisoned(&self) -> bool { false }
        }

        impl<T: Default> Default for $lock<T> {
            fn default() -> Self { $lock::new(T::default()) }
        }

        impl<T> From<T> for $lock<T> {
            fn from(value: T) -> Self { $lock::new(value) }
        }

        impl<T: ?Sized + Debug> Debug for $lock<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let mut out = f.debug_struct(stringify!($lock));
                match self.$look() { Ok(data) => out.field("data", &data), Err(_) => out.field("data", &format_args!("<locked>")) };
                out.field("poisoned", &false).finish_non_exhaustive()
            }
        }
    )+};
}

locks!(Mutex try_lock, RwLock try_read);

macro_rules! guards {
    ($($guard:ident $loan:ident),+) => {$(
        /// Holds a lock until it is dropped.
        #[must_use]
        pub struct $guard<'a, T: ?Sized + 'a>($loan<'a, T>);

        impl<T: ?Sized> !Send for $guard<'_, T> {}

        impl<T: ?Sized> Deref for $guard<'_, T> {
            type Target = T;

            fn deref(&self) -> &T { &*self.0 }
        }

        show_target!($guard<'_, T>);
    )+};
}

guards!(MutexGuard RefMut, RwLockReadGuard Ref, RwLockWriteGuard RefMut);

impl<T: ?Sized> DerefMut for MutexGuard<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut *self.0
    }
}

impl<T: ?Sized> DerefMut for RwLockWriteGuard<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut *self.0
    }
}

/// In Rust, a thread panicked while it held the lock.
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
