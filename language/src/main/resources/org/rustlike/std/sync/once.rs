//! Things done once, by whichever thread comes first.

use super::futex::Futex;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{mutable, Interior};
use crate::ops::{Deref, DerefMut};

const NEW: usize = 0;
const RUNNING: usize = 1;
const POISONED: usize = 2;
const COMPLETE: usize = 3;

/// Runs only the first function that it is given. Other callers wait for that to end.
pub struct Once(Futex);

pub const ONCE_INIT: Once = Once::new();

/// Tells the function of `call_once_force` whether an earlier one panicked.
pub struct OnceState {
    poisoned: bool,
}

impl OnceState {
    pub fn is_poisoned(&self) -> bool {
        self.poisoned
    }
}

/// Ends a run, as poisoned unless it got to its end.
struct Run<'a> {
    state: &'a Futex,
    outcome: usize,
}

impl Drop for Run<'_> {
    fn drop(&mut self) {
        self.state.swap(self.outcome);
        self.state.wake_all();
    }
}

impl Once {
    pub const fn new() -> Once {
        Once(Futex::new(NEW))
    }

    pub fn is_completed(&self) -> bool {
        self.0.get() == COMPLETE
    }

    pub fn call_once<F: FnOnce()>(&self, f: F) {
        if !self.is_completed() {
            self.run(false, |_| f());
        }
    }

    pub fn call_once_force<F: FnOnce(&OnceState)>(&self, f: F) {
        if !self.is_completed() {
            self.run(true, f);
        }
    }

    pub fn wait(&self) {
        self.await_completion(false);
    }

    pub fn wait_force(&self) {
        self.await_completion(true);
    }

    fn state(&self, ignore_poison: bool) -> usize {
        let state = self.0.get();
        if state == POISONED && !ignore_poison {
            panic!("Once instance has previously been poisoned");
        }
        state
    }

    #[cold]
    fn run<F: FnOnce(&OnceState)>(&self, ignore_poison: bool, f: F) {
        loop {
            match self.state(ignore_poison) {
                COMPLETE => return,
                RUNNING => self.0.wait(RUNNING),
                state if self.0.replace_if(state, RUNNING) => {
                    let mut run = Run { state: &self.0, outcome: POISONED };
                    f(&OnceState { poisoned: state == POISONED });
                    run.outcome = COMPLETE;
                    return;
                }
                _ => {}
            }
        }
    }

    fn await_completion(&self, ignore_poison: bool) {
        loop {
            match self.state(ignore_poison) {
                COMPLETE => return,
                state => self.0.wait(state),
            }
        }
    }
}

debug_by_name!(Once);

debug_with! { [] OnceState: |state, f| f.debug_struct("OnceState").field("poisoned", &state.poisoned).finish(); }

/// A place that is empty until its one value is set.
pub struct OnceLock<T> {
    mark: Interior,
    once: Once,
    value: Option<T>,
}

impl<T: Send + Sync> Sync for OnceLock<T> {}

impl<T> OnceLock<T> {
    pub const fn new() -> Self {
        OnceLock { mark: Interior, once: Once::new(), value: None }
    }

    pub fn get(&self) -> Option<&T> {
        if self.once.is_completed() {
            self.value.as_ref()
        } else {
            None
        }
    }

    pub fn get_mut(&mut self) -> Option<&mut T> {
        self.value.as_mut()
    }

    pub fn wait(&self) -> &T {
        self.once.wait_force();
        self.value.as_ref().unwrap()
    }

    pub fn set(&self, value: T) -> Result<(), T> {
        let mut unused = Some(value);
        self.get_or_init(|| unused.take().unwrap());
        unused.map_or(Ok(()), Err)
    }

    pub fn get_or_init<F: FnOnce() -> T>(&self, make: F) -> &T {
        if !self.once.is_completed() {
            self.once.run(true, |_| self.fill(make()));
        }
        self.value.as_ref().unwrap()
    }

    fn fill(&self, value: T) {
        *mutable(&self.value) = Some(value);
    }

    pub fn into_inner(self) -> Option<T> {
        self.value
    }

    pub fn take(&mut self) -> Option<T> {
        self.once = Once::new();
        self.value.take()
    }
}

impl<T: Debug> OnceLock<T> {
    fn show_as(&self, name: &str, f: &mut Formatter<'_>) -> fmt::Result {
        match self.get() {
            Some(value) => f.debug_tuple(name).field(value).finish(),
            None => f.debug_tuple(name).field(&format_args!("<uninit>")).finish(),
        }
    }
}

impl<T: Clone> Clone for OnceLock<T> {
    fn clone(&self) -> Self {
        self.get().cloned().map_or_else(OnceLock::new, OnceLock::from)
    }
}

impl<T: PartialEq> PartialEq for OnceLock<T> {
    fn eq(&self, other: &Self) -> bool {
        self.get() == other.get()
    }
}

impl<T: Eq> Eq for OnceLock<T> {}

convert_with! {
    [T] T => OnceLock<T>: |value| OnceLock { mark: Interior, once: Once(Futex::new(COMPLETE)), value: Some(value) };
}

/// A value that is computed when it is first used.
pub struct LazyLock<T, F = fn() -> T> {
    mark: Interior,
    value: OnceLock<T>,
    make: Option<F>,
}

impl<T: Send + Sync, F: Send> Sync for LazyLock<T, F> {}

impl<T, F: FnOnce() -> T> LazyLock<T, F> {
    pub const fn new(make: F) -> Self {
        LazyLock { mark: Interior, value: OnceLock::new(), make: Some(make) }
    }

    pub fn force(this: &Self) -> &T {
        this.value.get_or_init(|| match mutable(&this.make).take() {
            Some(make) => make(),
            None => panic!("LazyLock instance has previously been poisoned"),
        })
    }

    pub fn force_mut(this: &mut Self) -> &mut T {
        LazyLock::force(this);
        this.value.get_mut().unwrap()
    }
}

impl<T, F> LazyLock<T, F> {
    pub fn get(this: &Self) -> Option<&T> {
        this.value.get()
    }

    pub fn get_mut(this: &mut Self) -> Option<&mut T> {
        this.value.get_mut()
    }
}

impl<T, F: FnOnce() -> T> Deref for LazyLock<T, F> {
    type Target = T;

    fn deref(&self) -> &T {
        LazyLock::force(self)
    }
}

impl<T, F: FnOnce() -> T> DerefMut for LazyLock<T, F> {
    fn deref_mut(&mut self) -> &mut T {
        LazyLock::force_mut(self)
    }
}

default_with! {
    [T] OnceLock<T>: OnceLock::new();
    [T: Default] LazyLock<T>: LazyLock::new(T::default);
}

debug_with! {
    [T: Debug] OnceLock<T>: |cell, f| cell.show_as("OnceLock", f);
    [T: Debug, F] LazyLock<T, F>: |lazy, f| lazy.value.show_as("LazyLock", f);
}
