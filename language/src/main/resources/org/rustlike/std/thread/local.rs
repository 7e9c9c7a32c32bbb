//! Variables of which each thread has its own.

use crate::cell::{Cell, RefCell};
use crate::intrinsics::{self as raw, mutable, Interior};

/// One thread's value of one variable.
struct Slot<T> {
    mark: Interior,
    destroyed: bool,
    value: Option<T>,
}

/// `K` is a type that only one declaration has, so each gets its own instance of these functions.
fn slot<K, T: 'static>() -> &'static Slot<T> {
    raw::thread_static::<_, Slot<T>>(empty_slot::<K, T>)
}

fn empty_slot<K, T>() -> Slot<T> {
    Slot { mark: Interior, destroyed: false, value: None }
}

fn destroy<K, T: 'static>() {
    let slot = slot::<K, T>();
    *mutable(&slot.destroyed) = true;
    drop(mutable(&slot.value).take());
}

/// A variable that `thread_local!` declares, set up when a thread first uses it.
pub struct LocalKey<T: 'static> {
    slot: fn() -> &'static Slot<T>,
    destroy: fn(),
    make: fn() -> T,
}

impl<T> Send for LocalKey<T> {}

impl<T> Sync for LocalKey<T> {}

debug_with! { [T] LocalKey<T>: |_, f| f.debug_struct("LocalKey").finish_non_exhaustive(); }

impl<T: 'static> LocalKey<T> {
    #[doc(hidden)]
    pub const fn new<K>(make: fn() -> T) -> Self {
        LocalKey { slot: slot::<K, T>, destroy: destroy::<K, T>, make }
    }

    pub fn with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R {
        match self.value() {
            Some(value) => f(value),
            None => used_too_late(),
        }
    }

    pub fn try_with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> Result<R, AccessError> {
        self.value().map(f).ok_or(AccessError)
    }

    fn value(&self) -> Option<&'static T> {
        let slot = (self.slot)();
        if slot.value.is_none() && !slot.destroyed {
            self.fill(slot, (self.make)());
        }
        slot.value.as_ref()
    }

    #[cold]
    fn fill(&self, slot: &Slot<T>, value: T) {
        // The initialiser may have used the variable, and so filled it.
        if mutable(&slot.value).replace(value).is_none() && raw::owns_resources::<T>() {
            raw::thread_at_end(self.destroy);
        }
    }

    /// Sets the variable without running its initialiser, or gives the value back if it is set up.
    fn start_with(&self, value: T) -> Option<T> {
        let slot = (self.slot)();
        if slot.value.is_some() || slot.destroyed {
            return Some(value);
        }
        self.fill(slot, value);
        None
    }
}

#[cold]
fn used_too_late() -> ! {
    panic!("cannot access a Thread Local Storage value during or after destruction: {AccessError:?}")
}

/// The thread is ending, and has dropped the variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AccessError;

error_with_message!(AccessError, "already destroyed");

macro_rules! whole_value {
    ($cell:ident) => {
        pub fn set(&'static self, value: T) {
            if let Some(value) = self.start_with($cell::new(value)) {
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
    };
}

impl<T: 'static> LocalKey<Cell<T>> {
    pub fn get(&'static self) -> T
    where
        T: Copy,
    {
        self.with(|cell| cell.get())
    }

    whole_value!(Cell);
}

impl<T: 'static> LocalKey<RefCell<T>> {
    pub fn with_borrow<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R {
        self.with(|cell| f(&*cell.borrow()))
    }

    pub fn with_borrow_mut<F: FnOnce(&mut T) -> R, R>(&'static self, f: F) -> R {
        self.with(|cell| f(&mut *cell.borrow_mut()))
    }

    whole_value!(RefCell);
}
