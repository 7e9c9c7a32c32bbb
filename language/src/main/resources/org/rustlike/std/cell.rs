//! Values that can change behind a shared reference.

mod once;
mod ref_cell;
mod unsafe_cell;

pub use self::once::{LazyCell, OnceCell};
pub use self::ref_cell::{BorrowError, BorrowMutError, Ref, RefCell, RefMut};

pub use self::unsafe_cell::UnsafeCell;

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{self as raw, mutable, Interior};

/// A place whose value is replaced whole, and never lent.
#[invariant]
pub struct Cell<T: ?Sized> {
    mark: Interior,
    value: T,
}

impl<T: ?Sized> !Sync for Cell<T> {}

impl<T> Cell<T> {
    pub const fn new(value: T) -> Cell<T> {
        Cell { mark: Interior, value }
    }

    pub const fn get(&self) -> T
    where
        T: Copy,
    {
        self.value
    }

    pub fn set(&self, value: T) {
        let _old = self.replace(value);
    }

    pub const fn replace(&self, value: T) -> T {
        raw::replace(mutable(&self.value), value)
    }

    pub fn take(&self) -> T
    where
        T: Default,
    {
        self.replace(T::default())
    }

    pub fn update(&self, f: impl FnOnce(T) -> T)
    where
        T: Copy,
    {
        self.set(f(self.get()));
    }

    pub fn swap(&self, other: &Cell<T>) {
        if !raw::same_object(self, other) {
            raw::swap(mutable(&self.value), mutable(&other.value));
        }
    }

    pub const fn into_inner(self) -> T {
        self.value
    }
}

impl<T: ?Sized> Cell<T> {
    pub const fn as_ptr(&self) -> *mut T {
        (&raw const self.value).cast_mut()
    }

    pub const fn get_mut(&mut self) -> &mut T {
        &mut self.value
    }
}

impl<T: Copy> Clone for Cell<T> {
    fn clone(&self) -> Self {
        Cell::new(self.get())
    }
}

impl<T: Default> Default for Cell<T> {
    fn default() -> Self {
        Cell::new(T::default())
    }
}

impl<T> From<T> for Cell<T> {
    fn from(value: T) -> Self {
        Cell::new(value)
    }
}

impl<T: Copy + PartialEq> PartialEq for Cell<T> {
    fn eq(&self, other: &Self) -> bool {
        self.get() == other.get()
    }
}

impl<T: Copy + Eq> Eq for Cell<T> {}

impl<T: Copy + PartialOrd> PartialOrd for Cell<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        T::partial_cmp(&self.get(), &other.get())
    }
}

impl<T: Copy + Ord> Ord for Cell<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        T::cmp(&self.get(), &other.get())
    }
}

impl<T: Copy + Debug> Debug for Cell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cell").field("value", &self.get()).finish()
    }
}
