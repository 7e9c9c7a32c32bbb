//! A vector as raw parts, and the room beyond its length.

use crate::intrinsics as raw;
use crate::mem::MaybeUninit;
use crate::ptr::rt;
use crate::slice;

impl<T> Vec<T> {
    /// It may be written through, so it must not come from a shared slice.
    pub const fn as_ptr(&self) -> *const T {
        raw::array_slice_mut(&self.buf, 0, self.len).as_mut_ptr()
    }

    pub const fn as_mut_ptr(&mut self) -> *mut T {
        self.as_mut_slice().as_mut_ptr()
    }

    pub unsafe fn set_len(&mut self, len: usize) {
        raw::note_unchecked();
        if len > self.capacity() {
            raw::undefined("`set_len` is given a length above the capacity");
        }
        if size_of::<T>() == 0 && len > self.len {
            self.reserve(len - self.len);
            (self.len..len)
                .for_each(|index| raw::array_put(&self.buf, index, rt::read_aligned(crate::ptr::dangling())));
        }
        let old_len = raw::replace(&mut self.len, len);
        if !raw::uses_pointers() {
            // Nothing can reach these values again, and the buffer must not drop them.
            self.forget_places(len, old_len);
        }
    }

    pub fn spare_capacity_mut(&mut self) -> &mut [MaybeUninit<T>] {
        let spare = raw::array_capacity(&self.buf) - self.len;
        unsafe { slice::from_raw_parts_mut(self.as_mut_ptr().add(self.len).cast(), spare) }
    }

    pub unsafe fn from_raw_parts(first: *mut T, len: usize, capacity: usize) -> Vec<T> {
        Vec { buf: rt::array_from_pointer(first, len, capacity), len }
    }

    pub fn into_raw_parts(mut self) -> (*mut T, usize, usize) {
        let parts = (self.as_mut_ptr(), self.len, self.capacity());
        raw::forget(self);
        parts
    }
}
