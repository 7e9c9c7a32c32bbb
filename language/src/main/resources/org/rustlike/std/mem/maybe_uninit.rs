//! Room for a value that may not be there.

use crate::intrinsics::Undropped;
use crate::ptr::rt;

/// Held as its content is, with a stand-in for none, so that an array of it can be seen as one of `T`.
pub struct MaybeUninit<T>(Undropped<T>);

impl<T> MaybeUninit<T> {
    pub const fn new(value: T) -> Self {
        rt::uninit_wrap(value)
    }

    pub const fn uninit() -> Self {
        rt::uninit_blank()
    }

    pub const fn zeroed() -> Self {
        rt::uninit_zeroed()
    }

    pub const fn write(&mut self, value: T) -> &mut T {
        *self = MaybeUninit::new(value);
        rt::uninit_content(self)
    }

    pub const fn as_ptr(&self) -> *const T {
        rt::from_ref(self).cast()
    }

    pub const fn as_mut_ptr(&mut self) -> *mut T {
        rt::from_mut(self).cast()
    }

    pub const unsafe fn assume_init(self) -> T {
        rt::uninit_unwrap(self)
    }

    pub const unsafe fn assume_init_read(&self) -> T {
        self.as_ptr().read()
    }

    pub const unsafe fn assume_init_ref(&self) -> &T {
        &*self.as_ptr()
    }

    pub const unsafe fn assume_init_mut(&mut self) -> &mut T {
        &mut *self.as_mut_ptr()
    }

    pub unsafe fn assume_init_drop(&mut self) {
        self.as_mut_ptr().drop_in_place()
    }
}

impl<T: Copy> Clone for MaybeUninit<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Copy> Copy for MaybeUninit<T> {}

debug_with! {
    [T] MaybeUninit<T>: |_, f| write!(f, "MaybeUninit<{}>", crate::any::type_name::<T>());
}
