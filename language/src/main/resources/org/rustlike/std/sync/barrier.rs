//! A point that a number of threads pass together.

use super::{Condvar, Mutex};

/// Holds threads until enough have come, again and again.
pub struct Barrier {
    size: usize,
    /// How many threads have come, in all rounds.
    arrivals: Mutex<usize>,
    complete: Condvar,
}

/// Tells one thread of each round from the others.
pub struct BarrierWaitResult(bool);

impl Barrier {
    pub const fn new(size: usize) -> Barrier {
        Barrier { size: if size == 0 { 1 } else { size }, arrivals: Mutex::new(0), complete: Condvar::new() }
    }

    pub fn wait(&self) -> BarrierWaitResult {
        let mut arrivals = self.arrivals.lock().unwrap();
        let round = *arrivals / self.size;
        *arrivals += 1;
        let is_last = *arrivals % self.size == 0;
        if is_last {
            self.complete.notify_all();
        } else {
            drop(self.complete.wait_while(arrivals, |arrivals| *arrivals / self.size == round));
        }
        BarrierWaitResult(is_last)
    }
}

impl BarrierWaitResult {
    pub fn is_leader(&self) -> bool {
        self.0
    }
}

debug_by_name!(Barrier);

debug_with! {
    [] BarrierWaitResult: |result, f| f.debug_struct("BarrierWaitResult").field("is_leader", &result.0).finish();
}
