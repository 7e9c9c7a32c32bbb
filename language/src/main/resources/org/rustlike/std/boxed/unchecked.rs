//! A box as a raw pointer, and boxes that are filled after they are made.

use crate::mem::MaybeUninit;
use crate::ptr::rt;

impl<T: ?Sized> Box<T> {
    pub fn into_raw(boxed: Self) -> *mut T {
        rt::box_into_pointer(boxed)
    }

    pub unsafe fn from_raw(pointer: *mut T) -> Self {
        rt::box_from_pointer(pointer)
    }
}

impl<T> Box<T> {
    pub fn new_uninit() -> Box<MaybeUninit<T>> {
        Box::new(MaybeUninit::uninit())
    }

    pub fn new_zeroed() -> Box<MaybeUninit<T>> {
        Box::new(MaybeUninit::zeroed())
    }
}

impl<T> Box<[T]> {
    pub fn new_uninit_slice(len: usize) -> Box<[MaybeUninit<T>]> {
        (0..len).map(|_| MaybeUninit::uninit()).collect()
    }

    pub fn new_zeroed_slice(len: usize) -> Box<[MaybeUninit<T>]> {
        (0..len).map(|_| MaybeUninit::zeroed()).collect()
    }
}

impl<T> Box<MaybeUninit<T>> {
    pub unsafe fn assume_init(self) -> Box<T> {
        self.assume_init_ref();
        Box::from_raw(Box::into_raw(self).cast())
    }

    pub fn write(mut boxed: Self, value: T) -> Box<T> {
        *boxed = MaybeUninit::new(value);
        unsafe { boxed.assume_init() }
    }
}

impl<T> Box<[MaybeUninit<T>]> {
    pub unsafe fn assume_init(self) -> Box<[T]> {
        self.iter().for_each(|slot| drop(slot.assume_init_ref()));
        Box::from_raw(Box::into_raw(self) as *mut [T])
    }
}
