//! A raw pointer that is never null.

use super::rt;
use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter, Pointer};
use crate::hash::{Hash, Hasher};
use crate::intrinsics as raw;
use crate::num::NonZero;

/// A `*mut T` that is covariant, and whose `Option` takes no more room.
#[coerce_unsized]
pub struct NonNull<T: ?Sized>(*const T);

pointer_methods!(NonNull<T>: |this| this.0, |plain| NonNull(plain));
pair_methods!(NonNull<T>, NonNull<T>, NonNull<T>, NonNull<U>);
writing_methods!(NonNull<T>, NonNull<T>);

impl<T> NonNull<T> {
    pub const fn dangling() -> Self {
        NonNull(super::dangling())
    }

    pub const fn without_provenance(address: NonZero<usize>) -> Self {
        NonNull(super::without_provenance(address.get()))
    }

    pub const fn with_exposed_provenance(address: NonZero<usize>) -> Self {
        NonNull(super::with_exposed_provenance(address.get()))
    }
}

impl<T: ?Sized> NonNull<T> {
    pub const fn new(pointer: *mut T) -> Option<Self> {
        if pointer.is_null() {
            None
        } else {
            Some(NonNull(pointer))
        }
    }

    pub const unsafe fn new_unchecked(pointer: *mut T) -> Self {
        if pointer.is_null() {
            raw::undefined("`NonNull::new_unchecked` is given a null pointer");
        }
        NonNull(pointer)
    }

    pub const fn from_ref(target: &T) -> Self {
        NonNull(target)
    }

    pub const fn from_mut(target: &mut T) -> Self {
        NonNull(rt::to_const(rt::from_mut(target)))
    }

    pub const fn as_ptr(self) -> *mut T {
        rt::to_mut(self.0)
    }

    pub const unsafe fn as_ref<'a>(&self) -> &'a T {
        &*self.0
    }

    pub const unsafe fn as_mut<'a>(&mut self) -> &'a mut T {
        &mut *self.as_ptr()
    }

    pub const fn cast<U>(self) -> NonNull<U> {
        NonNull(self.0.cast())
    }

    pub fn addr(self) -> NonZero<usize> {
        unsafe { NonZero::new_unchecked(self.0.addr()) }
    }

    pub fn expose_provenance(self) -> NonZero<usize> {
        self.addr()
    }

    pub fn with_addr(self, address: NonZero<usize>) -> Self {
        NonNull(self.0.with_addr(address.get()))
    }

    pub fn map_addr(self, f: impl FnOnce(NonZero<usize>) -> NonZero<usize>) -> Self {
        self.with_addr(f(self.addr()))
    }
}

impl<T> NonNull<[T]> {
    pub const fn slice_from_raw_parts(first: NonNull<T>, len: usize) -> Self {
        NonNull(super::slice_from_raw_parts(first.0, len))
    }

    pub const fn len(self) -> usize {
        self.0.len()
    }

    pub const fn is_empty(self) -> bool {
        self.0.is_empty()
    }
}

impl<T: ?Sized> Clone for NonNull<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for NonNull<T> {}

impl<T: ?Sized> PartialEq for NonNull<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T: ?Sized> Eq for NonNull<T> {}

impl<T: ?Sized> PartialOrd for NonNull<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.0.partial_cmp(&other.0)
    }
}

impl<T: ?Sized> Ord for NonNull<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl<T: ?Sized> Hash for NonNull<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state)
    }
}

impl<T: ?Sized> Pointer for NonNull<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Pointer::fmt(&self.0, f)
    }
}

debug_with! {
    [T: ?Sized] NonNull<T>: |pointer, f| Debug::fmt(&pointer.0, f);
}

convert_with! {
    [T: ?Sized] &T => NonNull<T>: |target| NonNull::from_ref(target);
    [T: ?Sized] &mut T => NonNull<T>: |target| NonNull::from_mut(target);
}
