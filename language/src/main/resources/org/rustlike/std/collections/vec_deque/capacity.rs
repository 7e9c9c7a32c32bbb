//! Choosing how much room a queue has.

use super::VecDeque;
use crate::collections::TryReserveError;
use crate::intrinsics as raw;
use crate::vec::checked_capacity;

impl<T> VecDeque<T> {
    pub fn reserve_exact(&mut self, additional: usize) {
        if additional > self.capacity() - self.len {
            self.grow_to(checked_capacity::<T>(self.len.checked_add(additional).expect("capacity overflow")));
        }
    }

    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        TryReserveError::check::<T>(self.len, additional).map(|()| self.reserve(additional))
    }

    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        TryReserveError::check::<T>(self.len, additional).map(|()| self.reserve_exact(additional))
    }

    pub fn shrink_to_fit(&mut self) {
        self.shrink_to(0);
    }

    pub fn shrink_to(&mut self, min_capacity: usize) {
        let capacity = self.len.max(min_capacity);
        if capacity < self.room() {
            self.move_to_start();
            raw::array_resize(&mut self.buf, capacity);
        }
    }
}
