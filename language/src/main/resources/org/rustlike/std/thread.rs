//! What makes sense with a single thread.

use crate::cell::{Cell, OnceCell, RefCell};
use crate::intrinsics as raw;
use crate::time::Duration;

pub fn sleep(duration: Duration) {
    raw::sleep_nanos(duration.as_nanos().min(i64::MAX as u128) as u64);
}

pub fn panicking() -> bool {
    raw::panicking()
}

/// A variable that `thread_local!` declares, set up when it is first used.
pub struct LocalKey<T: 'static> {
    value: OnceCell<T>,
    make: fn() -> T,
}

impl<T> Sync for LocalKey<T> {}

impl<T: 'static> LocalKey<T> {
    #[doc(hidden)]
    pub const fn new(make: fn() -> T) -> Self {
        LocalKey { value: OnceCell::new(), make }
    }

    pub fn with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R {
        f(self.value.get_or_init(self.make))
    }
}

impl<T: 'static> LocalKey<Cell<T>> {
    pub fn get(&'static self) -> T
    where
        T: Copy,
    {
        self.with(|cell| cell.get())
    }

    pub fn set(&'static self, value: T) {
        if let Err(value) = self.value.set(Cell::new(value)) {
            self.replace(value.into_inner());
        }
    }

    pub fn take(&'static self) -> T
    where
        T: Default,
    {
        self.with(|cell| cell.take())
    }

    pub fn replace(&'static self, value: T) -> T {
        self.with(|cell| cell.replace(value))
    }
}

impl<T: 'static> LocalKey<RefCell<T>> {
    pub fn with_borrow<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R {
        self.with(|cell| f(&*cell.borrow()))
    }

    pub fn with_borrow_mut<F: FnOnce(&mut T) -> R, R>(&'static self, f: F) -> R {
        self.with(|cell| f(&mut *cell.borrow_mut()))
    }

    pub fn set(&'static self, value: T) {
        if let Err(value) = self.value.set(RefCell::new(value)) {
            self.replace(value.into_inner());
        }
    }

    pub fn take(&'static self) -> T
    where
        T: Default,
    {
        self.with(|cell| cell.take())
    }

    pub fn replace(&'static self, value: T) -> T {
        self.with(|cell| cell.replace(value))
    }
}
