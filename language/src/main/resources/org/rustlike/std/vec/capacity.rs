//! Choosing how much room a vector has.

use super::checked_capacity;
use crate::collections;
use crate::intrinsics as raw;

impl<T> Vec<T> {
    pub fn reserve_exact(&mut self, additional: usize) {
        if additional > self.capacity() - self.len {
            let capacity =
                checked_capacity::<T>(self.len.checked_add(additional).expect("capacity overflow"));
            raw::array_resize(&mut self.buf, capacity);
        }
    }

    pub fn try_reserve(&mut self, additional: usize) -> Result<(), collections::TryReserveError> {
        if additional > self.capacity() - self.len {
            collections::TryReserveError::check::<T>(self.len, additional)?;
            self.reserve(additional);
        }
        Ok(())
    }

    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), collections::TryReserveError> {
        if additional > self.capacity() - self.len {
            collections::TryReserveError::check::<T>(self.len, additional)?;
            self.reserve_exact(additional);
        }
        Ok(())
    }

    pub fn shrink_to_fit(&mut self) {
        self.shrink_to(0);
    }

    pub fn shrink_to(&mut self, min_capacity: usize) {
        let capacity = self.len.max(min_capacity);
        if capacity < raw::array_capacity(&self.buf) {
            raw::array_resize(&mut self.buf, capacity);
        }
    }

    pub fn leak<'a>(self) -> &'a mut [T] {
        raw::box_leak(self.into_boxed_slice())
    }
}
