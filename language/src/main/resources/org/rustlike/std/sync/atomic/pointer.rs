//! A raw pointer that threads change without a lock.

use super::Ordering;
use crate::fmt::{self, Formatter, Pointer};
use crate::intrinsics::{self as raw, Interior};

/// A pointer that threads read and change at the same time.
pub struct AtomicPtr<T> {
    mark: Interior,
    pointer: *mut T,
}

impl<T> Send for AtomicPtr<T> {}

impl<T> Sync for AtomicPtr<T> {}

macro_rules! updates {
    ($($name:ident($operand:ident) |$old:ident| $new:expr;)+) => {$(
        pub fn $name(&self, $operand: usize, order: Ordering) -> *mut T {
            self.update(order, Ordering::Relaxed, |$old| $new)
        }
    )+};
}

impl<T> AtomicPtr<T> {
    pub const fn new(pointer: *mut T) -> Self {
        AtomicPtr { mark: Interior, pointer }
    }

    pub const fn into_inner(self) -> *mut T {
        self.pointer
    }

    pub fn get_mut(&mut self) -> &mut *mut T {
        &mut self.pointer
    }

    pub const fn as_ptr(&self) -> *mut *mut T {
        (&raw const self.pointer).cast_mut()
    }

    pub fn load(&self, order: Ordering) -> *mut T {
        order.check_load();
        raw::atomic_load_pointer(&self.pointer)
    }

    pub fn store(&self, pointer: *mut T, order: Ordering) {
        order.check_store();
        self.swap(pointer, order);
    }

    pub fn swap(&self, pointer: *mut T, order: Ordering) -> *mut T {
        self.update(order, Ordering::Relaxed, |_| pointer)
    }

    pub fn compare_and_swap(&self, current: *mut T, new: *mut T, order: Ordering) -> *mut T {
        self.compare_exchange(current, new, order, Ordering::Relaxed).unwrap_or_else(|found| found)
    }

    pub fn compare_exchange(
        &self,
        current: *mut T,
        new: *mut T,
        success: Ordering,
        failure: Ordering,
    ) -> Result<*mut T, *mut T> {
        failure.check_failure();
        self.try_update(success, failure, |found| (found == current).then_some(new))
    }

    pub fn compare_exchange_weak(
        &self,
        current: *mut T,
        new: *mut T,
        success: Ordering,
        failure: Ordering,
    ) -> Result<*mut T, *mut T> {
        self.compare_exchange(current, new, success, failure)
    }

    pub fn fetch_update<F: FnMut(*mut T) -> Option<*mut T>>(
        &self,
        set: Ordering,
        fetch: Ordering,
        f: F,
    ) -> Result<*mut T, *mut T> {
        self.try_update(set, fetch, f)
    }

    pub fn try_update(
        &self,
        _set: Ordering,
        fetch: Ordering,
        mut f: impl FnMut(*mut T) -> Option<*mut T>,
    ) -> Result<*mut T, *mut T> {
        loop {
            let seen = self.load(fetch);
            let Some(new) = f(seen) else { return Err(seen) };
            if raw::atomic_replace_pointer(&self.pointer, seen, new) {
                return Ok(seen);
            }
        }
    }

    pub fn update(&self, set: Ordering, fetch: Ordering, mut f: impl FnMut(*mut T) -> *mut T) -> *mut T {
        self.try_update(set, fetch, |old| Some(f(old))).unwrap_or_else(|old| old)
    }

    updates! {
        fetch_ptr_add(count) |old| old.wrapping_add(count);
        fetch_ptr_sub(count) |old| old.wrapping_sub(count);
        fetch_byte_add(bytes) |old| old.wrapping_byte_add(bytes);
        fetch_byte_sub(bytes) |old| old.wrapping_byte_sub(bytes);
        fetch_and(bits) |old| old.map_addr(|address| address & bits);
        fetch_or(bits) |old| old.map_addr(|address| address | bits);
        fetch_xor(bits) |old| old.map_addr(|address| address ^ bits);
    }
}

default_with! { [T] AtomicPtr<T>: AtomicPtr::new(crate::ptr::null_mut()); }

convert_with! { [T] *mut T => AtomicPtr<T>: |pointer| AtomicPtr::new(pointer); }

debug_with! { [T] AtomicPtr<T>: |atomic, f| Pointer::fmt(atomic, f); }

impl<T> Pointer for AtomicPtr<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Pointer::fmt(&self.load(Ordering::Relaxed), f)
    }
}
