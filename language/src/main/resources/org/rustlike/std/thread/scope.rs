//! Threads that may borrow, because they end before their scope does.

use super::spawn::Group;
use super::{Builder, JoinHandle, Result, Thread};
use crate::marker::PhantomData;

/// Starts threads that live for `'scope`, and may borrow what lives for `'env`.
pub struct Scope<'scope, 'env: 'scope> {
    pub(super) group: Group,
    scope: PhantomData<&'scope mut &'scope ()>,
    env: PhantomData<&'env mut &'env ()>,
}

/// Waits for a scope's threads on every way out, as a host's exception is one too.
struct AwaitAll<'a>(&'a Group);

impl Drop for AwaitAll<'_> {
    fn drop(&mut self) {
        self.0.running.wait_for_zero();
    }
}

pub fn scope<'env, F, T>(f: F) -> T
where
    F: for<'scope> FnOnce(&'scope Scope<'scope, 'env>) -> T,
{
    let scope = Scope { group: Group::new(), scope: PhantomData, env: PhantomData };
    let result = {
        let _threads = AwaitAll(&scope.group);
        f(&scope)
    };
    if scope.group.unnoticed_panics.get() > 0 {
        panic!("a scoped thread panicked");
    }
    result
}

impl<'scope, 'env> Scope<'scope, 'env> {
    pub fn spawn<F, T>(&'scope self, f: F) -> ScopedJoinHandle<'scope, T>
    where
        F: FnOnce() -> T + Send + 'scope,
        T: Send + 'scope,
    {
        Builder::new().spawn_scoped(self, f).expect("failed to spawn thread")
    }
}

/// The right to wait for a scoped thread.
pub struct ScopedJoinHandle<'scope, T>(JoinHandle<T>, PhantomData<&'scope ()>);

impl<T: Send> Sync for ScopedJoinHandle<'_, T> {}

impl<'scope, T> ScopedJoinHandle<'scope, T> {
    pub(super) fn new(handle: JoinHandle<T>) -> Self {
        ScopedJoinHandle(handle, PhantomData)
    }

    pub fn thread(&self) -> &Thread {
        self.0.thread()
    }

    pub fn is_finished(&self) -> bool {
        self.0.is_finished()
    }

    pub fn join(self) -> Result<T> {
        self.0.join()
    }
}

debug_with! {
    [] Scope<'_, '_>: |scope, f| {
        f.debug_struct("Scope").field("num_running_threads", &scope.group.running.get()).finish_non_exhaustive()
    };
    [T] ScopedJoinHandle<'_, T>: |_, f| f.debug_struct("ScopedJoinHandle").finish_non_exhaustive();
}
