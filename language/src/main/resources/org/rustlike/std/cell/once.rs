//! Places that are filled once.

use super::Cell;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{mutable, Interior};
use crate::ops::{Deref, DerefMut};

/// A place that is empty until its one value is set.
#[invariant]
pub struct OnceCell<T> {
    mark: Interior,
    value: Option<T>,
}

impl<T> !Sync for OnceCell<T> {}

impl<T> OnceCell<T> {
    pub const fn new() -> OnceCell<T> {
        OnceCell { mark: Interior, value: None }
    }

    pub fn get(&self) -> Option<&T> {
        self.value.as_ref()
    }

    pub fn get_mut(&mut self) -> Option<&mut T> {
        self.value.as_mut()
    }

    pub fn set(&self, value: T) -> Result<(), T> {
        if self.value.is_some() {
            return Err(value);
        }
        *mutable(&self.value) = Some(value);
        Ok(())
    }

    pub fn get_or_init<F: FnOnce() -> T>(&self, make: F) -> &T {
        if self.value.is_none() && self.set(make()).is_err() {
            panic!("reentrant init");
        }
        self.get().unwrap()
    }

    pub const fn into_inner(self) -> Option<T> {
        self.value
    }

    pub fn take(&mut self) -> Option<T> {
        self.value.take()
    }

    /// Prints this as the contents of a type called `name`.
    pub(crate) fn show_as(&self, name: &str, f: &mut Formatter<'_>) -> fmt::Result
    where
        T: Debug,
    {
        match self.get() {
            Some(value) => f.debug_tuple(name).field(value).finish(),
            None => f.debug_tuple(name).field(&format_args!("<uninit>")).finish(),
        }
    }
}

impl<T: Clone> Clone for OnceCell<T> {
    fn clone(&self) -> Self {
        OnceCell { mark: Interior, value: self.value.clone() }
    }
}

impl<T> Default for OnceCell<T> {
    fn default() -> Self {
        OnceCell::new()
    }
}

impl<T> From<T> for OnceCell<T> {
    fn from(value: T) -> Self {
        OnceCell { mark: Interior, value: Some(value) }
    }
}

impl<T: PartialEq> PartialEq for OnceCell<T> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<T: Eq> Eq for OnceCell<T> {}

impl<T: Debug> Debug for OnceCell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.show_as("OnceCell", f)
    }
}

/// A value that is computed when it is first used.
pub struct LazyCell<T, F = fn() -> T> {
    pub(crate) value: OnceCell<T>,
    make: Cell<Option<F>>,
}

impl<T, F: FnOnce() -> T> LazyCell<T, F> {
    pub const fn new(make: F) -> Self {
        LazyCell { value: OnceCell::new(), make: Cell::new(Some(make)) }
    }

    pub fn force(this: &Self) -> &T {
        this.value.get_or_init(|| this.make.take().expect("LazyCell instance has previously been poisoned")())
    }

    pub fn force_mut(this: &mut Self) -> &mut T {
        LazyCell::force(this);
        this.value.get_mut().unwrap()
    }
}

impl<T, F> LazyCell<T, F> {
    pub fn get(this: &Self) -> Option<&T> {
        this.value.get()
    }

    pub fn get_mut(this: &mut Self) -> Option<&mut T> {
        this.value.get_mut()
    }
}

impl<T: Default> Default for LazyCell<T> {
    fn default() -> Self {
        LazyCell::new(T::default)
    }
}

impl<T, F: FnOnce() -> T> DerefMut for LazyCell<T, F> {
    fn deref_mut(&mut self) -> &mut T {
        LazyCell::force_mut(self)
    }
}

impl<T, F: FnOnce() -> T> Deref for LazyCell<T, F> {
    type Target = T;

    fn deref(&self) -> &T {
        LazyCell::force(self)
    }
}

impl<T: Debug, F> Debug for LazyCell<T, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.value.show_as("LazyCell", f)
    }
}
