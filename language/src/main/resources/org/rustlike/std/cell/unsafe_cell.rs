//! The cell that others are built on, which gives out a raw pointer.

use crate::intrinsics::Interior;

/// A place that can be changed through a shared reference, by whoever knows that nothing else uses it.
#[invariant]
pub struct UnsafeCell<T: ?Sized> {
    mark: Interior,
    value: T,
}

impl<T: ?Sized> !Sync for UnsafeCell<T> {}

impl<T> UnsafeCell<T> {
    pub const fn new(value: T) -> Self {
        UnsafeCell { mark: Interior, value }
    }

    pub const fn into_inner(self) -> T {
        self.value
    }
}

impl<T: ?Sized> UnsafeCell<T> {
    pub const fn get(&self) -> *mut T {
        (&raw const self.value).cast_mut()
    }

    pub const fn get_mut(&mut self) -> &mut T {
        &mut self.value
    }

    pub const fn raw_get(this: *const Self) -> *mut T {
        unsafe { (&raw const (*this).value).cast_mut() }
    }
}

default_with! {
    [T: Default] UnsafeCell<T>: UnsafeCell::new(T::default());
}

convert_with! {
    [T] T => UnsafeCell<T>: |value| UnsafeCell::new(value);
}

debug_with! {
    [T: ?Sized] UnsafeCell<T>: |_, f| f.debug_struct("UnsafeCell").finish_non_exhaustive();
}
