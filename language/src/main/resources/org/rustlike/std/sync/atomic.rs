//! Numbers that threads change without a lock. Every operation is `SeqCst`, but for the weaker stores.

mod pointer;

pub use self::pointer::AtomicPtr;

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{self as raw, Interior};

/// How an operation is ordered with those of other threads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ordering {
    Relaxed,
    Release,
    Acquire,
    AcqRel,
    SeqCst,
}

impl Ordering {
    fn check_load(self) {
        match self {
            Ordering::Release => raw::panic("there is no such thing as a release load"),
            Ordering::AcqRel => raw::panic("there is no such thing as an acquire-release load"),
            _ => {}
        }
    }

    fn check_store(self) {
        match self {
            Ordering::Acquire => raw::panic("there is no such thing as an acquire store"),
            Ordering::AcqRel => raw::panic("there is no such thing as an acquire-release store"),
            _ => {}
        }
    }

    fn check_failure(self) {
        match self {
            Ordering::Release => raw::panic("there is no such thing as a release failure ordering"),
            Ordering::AcqRel => raw::panic("there is no such thing as an acquire-release failure ordering"),
            _ => {}
        }
    }
}

pub fn fence(order: Ordering) {
    if let Ordering::Relaxed = order {
        raw::panic("there is no such thing as a relaxed fence");
    }
    raw::atomic_fence();
}

pub fn compiler_fence(order: Ordering) {
    fence(order);
}

pub fn spin_loop_hint() {
    raw::spin_hint();
}

/// What all the atomic types are made of.
struct Word<T> {
    mark: Interior,
    value: T,
}

impl<T: Copy + PartialEq> Word<T> {
    fn load(&self, order: Ordering) -> T {
        order.check_load();
        raw::atomic_load(&self.value)
    }

    fn store(&self, value: T, order: Ordering) {
        order.check_store();
        match order {
            Ordering::SeqCst => raw::atomic_store(&self.value, value),
            _ => raw::atomic_store_release(&self.value, value),
        }
    }

    fn compare_exchange(&self, current: T, new: T, failure: Ordering) -> Result<T, T> {
        failure.check_failure();
        let found = raw::atomic_compare_exchange(&self.value, current, new);
        if found == current {
            Ok(found)
        } else {
            Err(found)
        }
    }

    #[inline]
    fn try_update(&self, order: Ordering, mut f: impl FnMut(T) -> Option<T>) -> Result<T, T> {
        let mut seen = self.load(order);
        while let Some(new) = f(seen) {
            match self.compare_exchange(seen, new, order) {
                Ok(old) => return Ok(old),
                Err(found) => seen = found,
            }
        }
        Err(seen)
    }

    /// Gives the value that was replaced.
    #[inline]
    fn update(&self, mut f: impl FnMut(T) -> T) -> T {
        let mut seen = raw::atomic_load(&self.value);
        loop {
            let found = raw::atomic_compare_exchange(&self.value, seen, f(seen));
            if found == seen {
                return seen;
            }
            seen = found;
        }
    }

    fn add(&self, amount: T) -> T {
        if raw::int_bits::<T>() == 64 {
            raw::atomic_add(&self.value, amount)
        } else {
            self.update(|old| raw::wrapping_add(old, amount))
        }
    }
}

macro_rules! atomics {
    ($($atomic:ident $type:ident)+) => {$(
        /// A value that threads read and change at the same time.
        pub struct $atomic(Word<$type>);

        impl $atomic {
            pub const fn new(value: $type) -> Self { $atomic(Word { mark: Interior, value }) }

            pub const fn into_inner(self) -> $type { self.0.value }

            pub fn get_mut(&mut self) -> &mut $type { &mut self.0.value }

            pub const fn as_ptr(&self) -> *mut $type { (&raw const self.0.value).cast_mut() }

            pub fn load(&self, order: Ordering) -> $type { self.0.load(order) }

            pub fn store(&self, value: $type, order: Ordering) { self.0.store(value, order) }

            pub fn swap(&self, value: $type, _order: Ordering) -> $type { raw::atomic_swap(&self.0.value, value) }

            pub fn compare_and_swap(&self, current: $type, new: $type, _order: Ordering) -> $type {
                raw::atomic_compare_exchange(&self.0.value, current, new)
            }

            pub fn compare_exchange(&self, current: $type, new: $type, _success: Ordering, failure: Ordering) -> Result<$type, $type> {
                self.0.compare_exchange(current, new, failure)
            }

            pub fn compare_exchange_weak(&self, current: $type, new: $type, _success: Ordering, failure: Ordering) -> Result<$type, $type> {
                self.0.compare_exchange(current, new, failure)
            }

            pub fn fetch_update<F: FnMut($type) -> Option<$type>>(&self, _set: Ordering, fetch: Ordering, f: F) -> Result<$type, $type> {
                self.0.try_update(fetch, f)
            }

            pub fn try_update(&self, _set: Ordering, fetch: Ordering, f: impl FnMut($type) -> Option<$type>) -> Result<$type, $type> {
                self.0.try_update(fetch, f)
            }

            pub fn update(&self, _set: Ordering, fetch: Ordering, f: impl FnMut($type) -> $type) -> $type {
                fetch.check_load();
                self.0.update(f)
            }

            pub fn fetch_and(&self, value: $type, _order: Ordering) -> $type { self.0.update(|old| old & value) }

            pub fn fetch_nand(&self, value: $type, _order: Ordering) -> $type { self.0.update(|old| !(old & value)) }

            pub fn fetch_or(&self, value: $type, _order: Ordering) -> $type { self.0.update(|old| old | value) }

            pub fn fetch_xor(&self, value: $type, _order: Ordering) -> $type { self.0.update(|old| old ^ value) }
        }

        impl Default for $atomic {
            fn default() -> Self { $atomic::new(Default::default()) }
        }

        impl From<$type> for $atomic {
            fn from(value: $type) -> Self { $atomic::new(value) }
        }

        impl Debug for $atomic {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Debug::fmt(&self.load(Ordering::Relaxed), f) }
        }
    )+};
}

macro_rules! atomic_integers {
    ($($atomic:ident $type:ident),+) => {$(
        atomics!($atomic $type);

        impl $atomic {
            pub fn fetch_add(&self, value: $type, _order: Ordering) -> $type { self.0.add(value) }

            pub fn fetch_sub(&self, value: $type, _order: Ordering) -> $type { self.0.add(raw::wrapping_sub(0, value)) }

            pub fn fetch_max(&self, value: $type, _order: Ordering) -> $type { self.0.update(|old| old.max(value)) }

            pub fn fetch_min(&self, value: $type, _order: Ordering) -> $type { self.0.update(|old| old.min(value)) }
        }
    )+};
}

atomics!(AtomicBool bool);

impl AtomicBool {
    pub fn fetch_not(&self, _order: Ordering) -> bool {
        self.0.update(|old| !old)
    }
}

atomic_integers!(AtomicI8 i8, AtomicI16 i16, AtomicI32 i32, AtomicI64 i64, AtomicIsize isize);
atomic_integers!(AtomicU8 u8, AtomicU16 u16, AtomicU32 u32, AtomicU64 u64, AtomicUsize usize);

pub const ATOMIC_BOOL_INIT: AtomicBool = AtomicBool::new(false);
pub const ATOMIC_ISIZE_INIT: AtomicIsize = AtomicIsize::new(0);
pub const ATOMIC_USIZE_INIT: AtomicUsize = AtomicUsize::new(0);
