//! Telling threads apart, and parking them.

use super::nanos_of;
use crate::cell::OnceCell;
use crate::intrinsics as raw;
use crate::sync::futex::{Futex, FOR_EVER};
use crate::sync::Arc;
use crate::time::Duration;

/// A number that no other thread has had.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ThreadId(pub(super) u64);

const IDLE: usize = 0;
const PARKED: usize = 1;
const NOTIFIED: usize = 2;

struct Shared {
    id: ThreadId,
    name: Option<String>,
    parking: Futex,
}

/// A handle to a thread.
#[derive(Clone)]
pub struct Thread(Arc<Shared>);

impl Thread {
    pub(super) fn new(number: u64, name: Option<String>) -> Thread {
        Thread(Arc::new(Shared { id: ThreadId(number), name, parking: Futex::new(IDLE) }))
    }

    pub fn id(&self) -> ThreadId {
        self.0.id
    }

    pub fn name(&self) -> Option<&str> {
        self.0.name.as_deref()
    }

    pub fn unpark(&self) {
        if self.0.parking.swap(NOTIFIED) == PARKED {
            self.0.parking.wake_one();
        }
    }

    fn park(&self, nanos: u64) {
        let parking = &self.0.parking;
        if parking.replace_if(IDLE, PARKED) {
            while parking.wait_for(PARKED, nanos) && parking.get() == PARKED {}
        }
        parking.swap(IDLE);
    }
}

debug_with! {
    [] Thread: |thread, f| {
        f.debug_struct("Thread").field("id", &thread.id()).field("name", &thread.name()).finish_non_exhaustive()
    };
}

thread_local! {
    static CURRENT: OnceCell<Thread> = OnceCell::new();
}

pub(super) fn set_current(thread: Thread) {
    CURRENT.with(|current| drop(current.set(thread)));
}

pub fn current() -> Thread {
    // The main thread and a test's get a handle only when they ask for one.
    let describe = || Thread::new(raw::thread_number(), Some(String::from(raw::thread_name())));
    CURRENT.try_with(|current| current.get_or_init(describe).clone()).unwrap_or_else(|_| describe())
}

pub fn park() {
    current().park(FOR_EVER);
}

pub fn park_timeout(duration: Duration) {
    current().park(nanos_of(duration));
}

pub fn park_timeout_ms(millis: u32) {
    park_timeout(Duration::from_millis(millis as u64));
}
