//! Things done once, in a form that a `static` can hold.

use crate::cell::{LazyCell, OnceCell};
use crate::fmt::{self, Debug, Formatter};
use crate::ops::Deref;

/// A place that is empty until its one value is set.
#[derive(Clone, PartialEq, Eq)]
pub struct OnceLock<T>(OnceCell<T>);

impl<T: Send + Sync> Sync for OnceLock<T> {}

impl<T> OnceLock<T> {
    pub const fn new() -> Self {
        OnceLock(OnceCell::new())
    }
    pub fn get(&self) -> Option<&T> {
        self.0.get()
    }
    pub fn get_mut(&mut self) -> Option<&mut T> {
        self.0.get_mut()
    }
    pub fn set(&self, value: T) -> Result<(), T> {
        self.0.set(value)
    }
    pub fn get_or_init<F: FnOnce() -> T>(&self, make: F) -> &T {
        self.0.get_or_init(make)
    }
    pub fn into_inner(self) -> Option<T> {
        self.0.into_inner()
    }
    pub fn take(&mut self) -> Option<T> {
        self.0.take()
    }
}

impl<T> Default for OnceLock<T> {
    fn default() -> Self {
        OnceLock::new()
    }
}

impl<T: Debug> Debug for OnceLock<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.show_as("OnceLock", f)
    }
}

/// A value that is computed when it is first used.
pub struct LazyLock<T, F = fn() -> T>(LazyCell<T, F>);

impl<T: Send + Sync, F: Send> Sync for LazyLock<T, F> {}

impl<T, F: FnOnce() -> T> LazyLock<T, F> {
    pub const fn new(make: F) -> Self {
        LazyLock(LazyCell::new(make))
    }

    pub fn force(this: &Self) -> &T {
        LazyCell::force(&this.0)
    }
}

impl<T, F: FnOnce() -> T> Deref for LazyLock<T, F> {
    type Target = T;

    fn deref(&self) -> &T {
        LazyLock::force(self)
    }
}

impl<T: Debug, F> Debug for LazyLock<T, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.value.show_as("LazyLock", f)
    }
}

/// Runs only the first function that it is given.
pub struct Once(OnceLock<()>);

impl Once {
    pub const fn new() -> Once {
        Once(OnceLock::new())
    }

    pub fn call_once<F: FnOnce()>(&self, f: F) {
        self.0.get_or_init(f);
    }

    pub fn is_completed(&self) -> bool {
        self.0.get().is_some()
    }
}
