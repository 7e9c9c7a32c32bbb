//! Cells that a `static` can hold. With one thread, the orderings make no difference.

use crate::cell::Cell;
use crate::fmt::{self, Debug, Formatter};
use crate::num::Integer;
use crate::ops::{BitAnd, BitOr, BitXor};

/// How an operation would be ordered with those of other threads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ordering {
    Relaxed,
    Release,
    Acquire,
    AcqRel,
    SeqCst,
}

/// An integer or `bool` that changes behind a shared reference.
#[derive(Default)]
pub struct Atomic<T>(Cell<T>);

pub type AtomicBool = Atomic<bool>;
pub type AtomicI8 = Atomic<i8>;
pub type AtomicI16 = Atomic<i16>;
pub type AtomicI32 = Atomic<i32>;
pub type AtomicI64 = Atomic<i64>;
pub type AtomicIsize = Atomic<isize>;
pub type AtomicU8 = Atomic<u8>;
pub type AtomicU16 = Atomic<u16>;
pub type AtomicU32 = Atomic<u32>;
pub type AtomicU64 = Atomic<u64>;
pub type AtomicUsize = Atomic<usize>;

impl<T> Sync for Atomic<T> {}

impl<T: Copy + Ord> Atomic<T> {
    pub const fn new(value: T) -> Self {
        Atomic(Cell::new(value))
    }
    pub const fn into_inner(self) -> T {
        self.0.into_inner()
    }
    pub fn get_mut(&mut self) -> &mut T {
        self.0.get_mut()
    }
    pub fn load(&self, _order: Ordering) -> T {
        self.0.get()
    }
    pub fn store(&self, value: T, _order: Ordering) {
        self.0.set(value);
    }
    pub fn swap(&self, value: T, _order: Ordering) -> T {
        self.0.replace(value)
    }
    pub fn fetch_max(&self, value: T, _order: Ordering) -> T {
        self.0.replace(self.0.get().max(value))
    }
    pub fn fetch_min(&self, value: T, _order: Ordering) -> T {
        self.0.replace(self.0.get().min(value))
    }
    pub fn fetch_and(&self, value: T, _order: Ordering) -> T
    where
        T: BitAnd<Output = T>,
    {
        self.0.replace(self.0.get() & value)
    }
    pub fn fetch_or(&self, value: T, _order: Ordering) -> T
    where
        T: BitOr<Output = T>,
    {
        self.0.replace(self.0.get() | value)
    }
    pub fn fetch_xor(&self, value: T, _order: Ordering) -> T
    where
        T: BitXor<Output = T>,
    {
        self.0.replace(self.0.get() ^ value)
    }

    pub fn compare_exchange(&self, current: T, new: T, success: Ordering, failure: Ordering) -> Result<T, T> {
        self.fetch_update(success, failure, |value| (value == current).then_some(new))
    }

    pub fn compare_exchange_weak(
        &self,
        current: T,
        new: T,
        success: Ordering,
        failure: Ordering,
    ) -> Result<T, T> {
        self.compare_exchange(current, new, success, failure)
    }

    pub fn fetch_update<F: FnMut(T) -> Option<T>>(
        &self,
        _set: Ordering,
        _fetch: Ordering,
        mut f: F,
    ) -> Result<T, T> {
        match f(self.0.get()) {
            Some(new) => Ok(self.0.replace(new)),
            None => Err(self.0.get()),
        }
    }
}

impl<T: Integer> Atomic<T> {
    pub fn fetch_add(&self, value: T, _order: Ordering) -> T {
        self.0.replace(self.0.get().wrapping_add(value))
    }
    pub fn fetch_sub(&self, value: T, _order: Ordering) -> T {
        self.0.replace(self.0.get().wrapping_sub(value))
    }
}

impl<T> From<T> for Atomic<T> {
    fn from(value: T) -> Self {
        Atomic(Cell::new(value))
    }
}

impl<T: Copy + Debug> Debug for Atomic<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.0.get(), f)
    }
}
