//! The number that a thread can sleep on, and the plain lock and signal that are made of it.

use crate::intrinsics::{self as raw, Interior};

pub(crate) const FOR_EVER: u64 = i64::MAX as u64;

/// An atomic number. Whoever changes it in a way that others wait for must wake them.
pub(crate) struct Futex {
    mark: Interior,
    value: usize,
}

impl Futex {
    pub(crate) const fn new(value: usize) -> Futex {
        Futex { mark: Interior, value }
    }

    pub(crate) fn get(&self) -> usize {
        raw::atomic_load(&self.value)
    }

    pub(crate) fn swap(&self, value: usize) -> usize {
        raw::atomic_swap(&self.value, value)
    }

    pub(crate) fn replace_if(&self, expected: usize, value: usize) -> bool {
        raw::atomic_compare_exchange(&self.value, expected, value) == expected
    }

    /// Gives the value that was there.
    pub(crate) fn add(&self, amount: usize) -> usize {
        raw::atomic_add(&self.value, amount)
    }

    pub(crate) fn subtract(&self, amount: usize) -> usize {
        self.add(raw::wrapping_sub(0, amount))
    }

    /// Sleeps unless the value has changed. It may be `seen` again afterwards.
    pub(crate) fn wait(&self, seen: usize) {
        self.wait_for(seen, FOR_EVER);
    }

    /// False if the time ran out.
    pub(crate) fn wait_for(&self, seen: usize, nanos: u64) -> bool {
        raw::futex_wait(self, seen, nanos)
    }

    pub(crate) fn wait_for_zero(&self) {
        loop {
            match self.get() {
                0 => return,
                seen => self.wait(seen),
            }
        }
    }

    pub(crate) fn wake_one(&self) {
        raw::futex_wake_one(self);
    }

    pub(crate) fn wake_all(&self) {
        raw::futex_wake_all(self);
    }
}

const FREE: usize = 0;
const HELD: usize = 1;
const HELD_WITH_SLEEPERS: usize = 2;

/// The longest pause between two tries for a lock, after which a thread goes to sleep.
const MAX_SPINS: u32 = 128;

/// A lock that guards nothing by itself.
pub(super) struct Lock(Futex);

impl Lock {
    pub(super) const fn new() -> Lock {
        Lock(Futex::new(FREE))
    }

    pub(super) fn try_acquire(&self) -> bool {
        self.0.replace_if(FREE, HELD)
    }

    pub(super) fn acquire(&self) {
        if !self.try_acquire() {
            self.contend();
        }
    }

    /// The pauses double, so that the holder has the lock's cache line to itself most of the time.
    #[cold]
    fn contend(&self) {
        let mut spins = 8;
        while spins <= MAX_SPINS {
            let mut left = spins;
            while left > 0 {
                raw::spin_hint();
                left -= 1;
            }
            if self.0.get() == FREE && self.try_acquire() {
                return;
            }
            spins *= 2;
        }
        while self.0.swap(HELD_WITH_SLEEPERS) != FREE {
            self.0.wait(HELD_WITH_SLEEPERS);
        }
    }

    pub(super) fn release(&self) {
        if self.0.swap(FREE) == HELD_WITH_SLEEPERS {
            self.0.wake_one();
        }
    }
}

/// What the holders of a `Lock` wait on, until another has changed what it guards.
pub(super) struct Signal {
    notices: Futex,
    waiters: Futex,
}

impl Signal {
    pub(super) const fn new() -> Signal {
        Signal { notices: Futex::new(0), waiters: Futex::new(0) }
    }

    /// Gives up the lock while it waits. False if the time ran out.
    pub(super) fn wait(&self, lock: &Lock, nanos: u64) -> bool {
        self.waiters.add(1);
        let seen = self.notices.get();
        lock.release();
        let notified = self.notices.wait_for(seen, nanos);
        self.waiters.subtract(1);
        lock.acquire();
        notified
    }

    pub(super) fn notify_one(&self) {
        if self.waiters.get() > 0 {
            self.notices.add(1);
            self.notices.wake_one();
        }
    }

    pub(super) fn notify_all(&self) {
        if self.waiters.get() > 0 {
            self.notices.add(1);
            self.notices.wake_all();
        }
    }
}

/// When a wait is to end.
#[derive(Clone, Copy)]
pub(super) struct Deadline(u64);

impl Deadline {
    pub(super) const NEVER: Deadline = Deadline(u64::MAX);
    pub(super) const PAST: Deadline = Deadline(0);

    pub(super) fn after(duration: crate::time::Duration) -> Deadline {
        Deadline(raw::monotonic_nanos() + crate::thread::nanos_of(duration))
    }

    pub(super) fn nanos_left(self) -> u64 {
        if self.0 == u64::MAX {
            FOR_EVER
        } else {
            self.0.saturating_sub(raw::monotonic_nanos())
        }
    }
}
