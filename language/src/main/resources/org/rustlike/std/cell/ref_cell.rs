//! Borrowing that is checked while the program runs.

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{self as raw, mutable, Interior, Ptr};
use crate::ops::{Deref, DerefMut};

/// A place that lends its value to many readers or one writer.
#[invariant]
pub struct RefCell<T: ?Sized> {
    mark: Interior,
    /// The number of readers, or minus the number of writers, which hold disjoint parts.
    borrows: isize,
    value: T,
}

impl<T: ?Sized> !Sync for RefCell<T> {}

impl<T> RefCell<T> {
    pub const fn new(value: T) -> RefCell<T> {
        RefCell { mark: Interior, borrows: 0, value }
    }

    pub const fn into_inner(self) -> T {
        self.value
    }

    pub fn replace(&self, value: T) -> T {
        raw::replace(&mut *self.borrow_mut(), value)
    }

    pub fn replace_with<F: FnOnce(&mut T) -> T>(&self, f: F) -> T {
        let mut current = self.borrow_mut();
        let value = f(&mut *current);
        raw::replace(&mut *current, value)
    }

    pub fn swap(&self, other: &Self) {
        raw::swap(&mut *self.borrow_mut(), &mut *other.borrow_mut())
    }

    pub fn take(&self) -> T
    where
        T: Default,
    {
        self.replace(T::default())
    }
}

impl<T: ?Sized> RefCell<T> {
    pub fn borrow(&self) -> Ref<'_, T> {
        if self.borrows < 0 {
            raw::panic_formatted("RefCell already mutably borrowed");
        }
        *mutable(&self.borrows) = raw::wrapping_add(self.borrows, 1);
        Ref { value: &self.value, borrows: raw::ptr_from_mut(mutable(&self.borrows)) }
    }

    pub fn borrow_mut(&self) -> RefMut<'_, T> {
        if self.borrows != 0 {
            raw::panic_formatted("RefCell already borrowed");
        }
        *mutable(&self.borrows) = -1;
        RefMut { value: mutable(&self.value), borrows: raw::ptr_from_mut(mutable(&self.borrows)) }
    }

    pub fn try_borrow(&self) -> Result<Ref<'_, T>, BorrowError> {
        if self.borrows < 0 {
            Err(BorrowError)
        } else {
            Ok(self.borrow())
        }
    }

    pub fn try_borrow_mut(&self) -> Result<RefMut<'_, T>, BorrowMutError> {
        if self.borrows != 0 {
            Err(BorrowMutError)
        } else {
            Ok(self.borrow_mut())
        }
    }

    pub const fn as_ptr(&self) -> *mut T {
        (&raw const self.value).cast_mut()
    }

    pub const unsafe fn try_borrow_unguarded(&self) -> Result<&T, BorrowError> {
        self.try_borrow().map(|_| &self.value)
    }

    pub fn get_mut(&mut self) -> &mut T {
        &mut self.value
    }
}

impl<T: Clone> Clone for RefCell<T> {
    fn clone(&self) -> Self {
        RefCell::new(T::clone(&*self.borrow()))
    }

    fn clone_from(&mut self, source: &Self) {
        T::clone_from(self.get_mut(), &*source.borrow());
    }
}

impl<T: Default> Default for RefCell<T> {
    fn default() -> Self {
        RefCell::new(T::default())
    }
}

impl<T> From<T> for RefCell<T> {
    fn from(value: T) -> Self {
        RefCell::new(value)
    }
}

impl<T: ?Sized + PartialEq> PartialEq for RefCell<T> {
    fn eq(&self, other: &Self) -> bool {
        *self.borrow() == *other.borrow()
    }
}

impl<T: ?Sized + Eq> Eq for RefCell<T> {}

impl<T: ?Sized + PartialOrd> PartialOrd for RefCell<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        T::partial_cmp(&*self.borrow(), &*other.borrow())
    }
}

impl<T: ?Sized + Ord> Ord for RefCell<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        T::cmp(&*self.borrow(), &*other.borrow())
    }
}

impl<T: ?Sized + Debug> Debug for RefCell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.try_borrow() {
            Ok(value) => f.debug_struct("RefCell").field("value", &value).finish(),
            Err(_) => f.debug_struct("RefCell").field("value", &format_args!("<borrowed>")).finish(),
        }
    }
}

/// The cell has a writer.
#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowError;

error_with_message!(BorrowError, "RefCell already mutably borrowed");

/// The cell has a reader or a writer.
#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowMutError;

error_with_message!(BorrowMutError, "RefCell already borrowed");

/// A reader's loan, which ends when this is dropped.
#[coerce_unsized]
pub struct Ref<'b, T: ?Sized + 'b> {
    value: &'b T,
    borrows: Ptr<isize>,
}

impl<'b, T: ?Sized> Ref<'b, T> {
    pub fn clone(original: &Ref<'b, T>) -> Ref<'b, T> {
        original.share(original.value)
    }

    pub fn map<U: ?Sized, F: FnOnce(&T) -> &U>(original: Ref<'b, T>, f: F) -> Ref<'b, U> {
        original.share(f(original.value))
    }

    pub fn filter_map<U: ?Sized, F: FnOnce(&T) -> Option<&U>>(
        original: Ref<'b, T>,
        f: F,
    ) -> Result<Ref<'b, U>, Self> {
        match f(original.value) {
            Some(part) => Ok(original.share(part)),
            None => Err(original),
        }
    }

    pub fn map_split<U: ?Sized, V: ?Sized, F: FnOnce(&T) -> (&U, &V)>(
        original: Ref<'b, T>,
        f: F,
    ) -> (Ref<'b, U>, Ref<'b, V>) {
        let (a, b) = f(original.value);
        (original.share(a), original.share(b))
    }

    /// One more loan of the same cell.
    fn share<U: ?Sized>(&self, part: &'b U) -> Ref<'b, U> {
        *raw::ptr_mut(self.borrows) += 1;
        Ref { value: part, borrows: self.borrows }
    }
}

impl<T: ?Sized> Deref for Ref<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.value
    }
}

impl<T: ?Sized> Drop for Ref<'_, T> {
    fn drop(&mut self) {
        *raw::ptr_mut(self.borrows) -= 1;
    }
}

show_target!(Ref<'_, T>);

/// A writer's loan, which ends when this is dropped.
#[coerce_unsized]
pub struct RefMut<'b, T: ?Sized + 'b> {
    value: &'b mut T,
    borrows: Ptr<isize>,
}

impl<'b, T: ?Sized> RefMut<'b, T> {
    pub fn map<U: ?Sized, F: FnOnce(&mut T) -> &mut U>(original: RefMut<'b, T>, f: F) -> RefMut<'b, U> {
        let part = f(raw::extend_mut(original.value));
        original.share(part)
    }

    pub fn filter_map<U: ?Sized, F: FnOnce(&mut T) -> Option<&mut U>>(
        original: RefMut<'b, T>,
        f: F,
    ) -> Result<RefMut<'b, U>, Self> {
        match f(raw::extend_mut(original.value)) {
            Some(part) => Ok(original.share(part)),
            None => Err(original),
        }
    }

    pub fn map_split<U: ?Sized, V: ?Sized, F: FnOnce(&mut T) -> (&mut U, &mut V)>(
        original: RefMut<'b, T>,
        f: F,
    ) -> (RefMut<'b, U>, RefMut<'b, V>) {
        let (a, b) = f(raw::extend_mut(original.value));
        (original.share(a), original.share(b))
    }

    /// One more loan of the same cell, for a part that this one will not use again.
    fn share<U: ?Sized>(&self, part: &'b mut U) -> RefMut<'b, U> {
        *raw::ptr_mut(self.borrows) -= 1;
        RefMut { value: part, borrows: self.borrows }
    }
}

impl<T: ?Sized> Deref for RefMut<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        &*self.value
    }
}

impl<T: ?Sized> DerefMut for RefMut<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut *self.value
    }
}

impl<T: ?Sized> Drop for RefMut<'_, T> {
    fn drop(&mut self) {
        *raw::ptr_mut(self.borrows) += 1;
    }
}

show_target!(RefMut<'_, T>);

impl<T: ?Sized> !Send for Ref<'_, T> {}
impl<T: ?Sized> !Sync for Ref<'_, T> {}
impl<T: ?Sized> !Send for RefMut<'_, T> {}
impl<T: ?Sized> !Sync for RefMut<'_, T> {}
