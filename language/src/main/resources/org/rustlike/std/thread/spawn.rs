//! Starting a thread, and waiting for its result.

use super::handle::set_current;
use super::{Result, Thread};
use crate::intrinsics::{self as raw, mutable, Interior};
use crate::io;
use crate::sync::futex::Futex;
use crate::sync::Arc;

const DEFAULT_STACK: usize = 2 << 20;

/// The threads of one scope.
pub(super) struct Group {
    pub(super) running: Futex,
    /// How many panicked, and were not joined.
    pub(super) unnoticed_panics: Futex,
}

impl Group {
    pub(super) fn new() -> Group {
        Group { running: Futex::new(0), unnoticed_panics: Futex::new(0) }
    }
}

/// Where a thread leaves its result.
struct Outcome<T> {
    mark: Interior,
    running: Futex,
    group: &'static Group,
    result: Option<Result<T>>,
}

impl<T> Drop for Outcome<T> {
    fn drop(&mut self) {
        if let Some(Err(_)) = self.result {
            self.group.unnoticed_panics.add(1);
        }
    }
}

/// All that a new thread starts with.
struct Task<F, T> {
    thread: Thread,
    outcome: Arc<Outcome<T>>,
    work: F,
}

fn run<F: FnOnce() -> T, T>(task: Task<F, T>) {
    let Task { thread, outcome, work } = task;
    set_current(thread);
    let result = crate::panic::attempt(work);
    let shared: &Outcome<T> = &outcome;
    *mutable(&shared.result) = Some(result);
    if crate::panic::attempt(move || drop(outcome)).is_err() {
        eprintln!("fatal runtime error: thread result panicked on drop, aborting");
        raw::abort();
    }
}

/// The name and stack of a thread that is yet to start.
#[derive(Debug)]
#[must_use]
pub struct Builder {
    name: Option<String>,
    stack_size: Option<usize>,
}

impl Builder {
    pub fn new() -> Builder {
        Builder { name: None, stack_size: None }
    }

    pub fn name(self, name: String) -> Builder {
        Builder { name: Some(name), ..self }
    }

    pub fn stack_size(self, size: usize) -> Builder {
        Builder { stack_size: Some(size), ..self }
    }

    pub fn spawn<F, T>(self, f: F) -> io::Result<JoinHandle<T>>
    where
        F: FnOnce() -> T + Send + 'static,
        T: Send + 'static,
    {
        self.start(f, &Group::new())
    }

    pub unsafe fn spawn_unchecked<F, T>(self, f: F) -> io::Result<JoinHandle<T>>
    where
        F: FnOnce() -> T + Send,
        T: Send,
    {
        self.start(f, &Group::new())
    }

    pub fn spawn_scoped<'scope, 'env, F, T>(
        self,
        scope: &'scope super::Scope<'scope, 'env>,
        f: F,
    ) -> io::Result<super::ScopedJoinHandle<'scope, T>>
    where
        F: FnOnce() -> T + Send + 'scope,
        T: Send + 'scope,
    {
        self.start(f, &scope.group).map(super::ScopedJoinHandle::new)
    }

    fn start<F: FnOnce() -> T, T>(self, work: F, group: &Group) -> io::Result<JoinHandle<T>> {
        if self.name.as_ref().is_some_and(|name| raw::bytes_find_byte(name.as_bytes(), 0) >= 0) {
            panic!("thread name may not contain interior null bytes");
        }
        let thread = Thread::new(raw::thread_new_number(), self.name);
        let outcome = Arc::new(Outcome {
            mark: Interior,
            running: Futex::new(1),
            group: raw::extend(group),
            result: None,
        });
        let task = Task { thread: thread.clone(), outcome: outcome.clone(), work };
        let name = thread.name().unwrap_or("<unnamed>");
        let stack = self.stack_size.unwrap_or(DEFAULT_STACK);
        group.running.add(1);
        let status = raw::thread_start(
            run::<F, T>,
            &task,
            thread.id().0,
            name,
            stack,
            &outcome.running,
            &group.running,
        );
        if status < 0 {
            group.running.subtract(1);
            return Err(io::Error::from_raw_os_error(-status as i32));
        }
        raw::forget(task);
        Ok(JoinHandle { thread, outcome })
    }
}

pub fn spawn<F, T>(f: F) -> JoinHandle<T>
where
    F: FnOnce() -> T + Send + 'static,
    T: Send + 'static,
{
    Builder::new().spawn(f).expect("failed to spawn thread")
}

/// The right to wait for a thread. Dropping it lets the thread run on.
pub struct JoinHandle<T> {
    thread: Thread,
    outcome: Arc<Outcome<T>>,
}

impl<T> Send for JoinHandle<T> {}

impl<T> Sync for JoinHandle<T> {}

impl<T> JoinHandle<T> {
    pub fn thread(&self) -> &Thread {
        &self.thread
    }

    pub fn is_finished(&self) -> bool {
        self.outcome.running.get() == 0
    }

    pub fn join(self) -> Result<T> {
        let outcome: &Outcome<T> = &self.outcome;
        outcome.running.wait_for_zero();
        match mutable(&outcome.result).take() {
            Some(result) => result,
            // A limit ended it during an earlier call from the host.
            None => Err(Box::new("the thread was stopped")),
        }
    }
}

debug_with! { [T] JoinHandle<T>: |_, f| f.debug_struct("JoinHandle").finish_non_exhaustive(); }
