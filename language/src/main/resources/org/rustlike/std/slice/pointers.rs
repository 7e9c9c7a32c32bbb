//! Slices to and from raw pointers.

use crate::intrinsics as raw;
use crate::mem::MaybeUninit;
use crate::ops::Range;
use crate::ptr::{self, rt};

pub const unsafe fn from_raw_parts<'a, T>(first: *const T, len: usize) -> &'a [T] {
    &*ptr::slice_from_raw_parts(first, len)
}

pub const unsafe fn from_raw_parts_mut<'a, T>(first: *mut T, len: usize) -> &'a mut [T] {
    &mut *ptr::slice_from_raw_parts_mut(first, len)
}

impl<T> [T] {
    pub const fn as_ptr(&self) -> *const T {
        rt::cast(rt::from_ref(self))
    }

    pub const fn as_mut_ptr(&mut self) -> *mut T {
        rt::from_mut(self).cast()
    }

    pub const fn as_ptr_range(&self) -> Range<*const T> {
        let start = self.as_ptr();
        start..start.wrapping_add(self.len())
    }

    pub const fn as_mut_ptr_range(&mut self) -> Range<*mut T> {
        let start = self.as_mut_ptr();
        start..start.wrapping_add(self.len())
    }

    pub fn element_offset(&self, element: &T) -> Option<usize> {
        assert!(size_of::<T>() > 0, "elements are zero-sized");
        let bytes = rt::pointer_distance(rt::from_ref(element), self.as_ptr()) as usize;
        (bytes % size_of::<T>() == 0 && bytes / size_of::<T>() < self.len()).then_some(bytes / size_of::<T>())
    }

    pub unsafe fn align_to<U>(&self) -> (&[T], &[U], &[T]) {
        let (start, end) = self.aligned_part::<U>();
        let count = ((end - start) * size_of::<T>()).checked_div(size_of::<U>()).unwrap_or(0);
        let middle =
            if count == 0 { &[] } else { from_raw_parts(self.as_ptr().add(start).cast::<U>(), count) };
        (&self[..start], middle, &self[end..])
    }

    pub unsafe fn align_to_mut<U>(&mut self) -> (&mut [T], &mut [U], &mut [T]) {
        let len = self.len();
        if raw::is_integer::<T>() && raw::is_integer::<U>() && size_of::<T>() == size_of::<U>() {
            (&mut [], from_raw_parts_mut(self.as_mut_ptr().cast(), len), &mut [])
        } else {
            raw::unsupported("`align_to_mut` between types that are not integers of one size")
        }
    }

    /// The longest range that is aligned for `U` and holds a whole number of them.
    fn aligned_part<U>(&self) -> (usize, usize) {
        if size_of::<T>() == 0 || size_of::<U>() == 0 {
            return (self.len(), self.len());
        }
        let start = self.as_ptr().align_offset(align_of::<U>()).min(self.len());
        let group =
            (1..=size_of::<U>()).find(|count| count * size_of::<T>() % size_of::<U>() == 0).unwrap_or(1);
        (start, self.len() - (self.len() - start) % group)
    }
}

impl<T> [MaybeUninit<T>] {
    pub const unsafe fn assume_init_ref(&self) -> &[T] {
        from_raw_parts(self.as_ptr().cast(), self.len())
    }

    pub const unsafe fn assume_init_mut(&mut self) -> &mut [T] {
        from_raw_parts_mut(self.as_mut_ptr().cast(), self.len())
    }

    pub unsafe fn assume_init_drop(&mut self) {
        ptr::drop_in_place(self.assume_init_mut())
    }

    pub fn write_copy_of_slice(&mut self, source: &[T]) -> &mut [T]
    where
        T: Copy,
    {
        self.write_each(source, |value| *value)
    }

    pub fn write_clone_of_slice(&mut self, source: &[T]) -> &mut [T]
    where
        T: Clone,
    {
        self.write_each(source, T::clone)
    }

    fn write_each(&mut self, source: &[T], make: impl Fn(&T) -> T) -> &mut [T] {
        assert_eq!(self.len(), source.len(), "destination and source slices have different lengths");
        for (slot, value) in self.iter_mut().zip(source) {
            *slot = MaybeUninit::new(make(value));
        }
        unsafe { self.assume_init_mut() }
    }
}
