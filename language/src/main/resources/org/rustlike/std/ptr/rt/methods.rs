//! The methods of `*const T` and `*mut T`.

use crate::ptr::rt;

pointer_methods!(*const T: |this| this, |plain| plain);
pointer_methods!(*mut T: |this| rt::to_const(this), |plain| rt::to_mut(plain));
pair_methods!(*const T, *const T, *mut T, *const U);
pair_methods!(*mut T, *const T, *mut T, *const U);
writing_methods!(*mut T, *const T);

/// The methods of pointers that may be null, and may wrap around.
macro_rules! raw_methods {
    ($($kind:tt),+) => {$(
        impl<T: ?Sized> *$kind T {
            pub const fn is_null(self) -> bool {
                rt::pointer_is_null(self.plain())
            }

            pub const fn cast<U>(self) -> *$kind U {
                self as *$kind U
            }

            pub fn addr(self) -> usize {
                rt::to_address(self.plain())
            }

            pub fn expose_provenance(self) -> usize {
                self.addr()
            }

            pub fn with_addr(self, address: usize) -> Self {
                self.wrapping_byte_add(address.wrapping_sub(self.addr()))
            }

            pub fn map_addr(self, f: impl FnOnce(usize) -> usize) -> Self {
                self.with_addr(f(self.addr()))
            }

            pub const unsafe fn as_ref<'a>(self) -> Option<&'a T> {
                if self.is_null() { None } else { Some(&*self) }
            }

            pub const unsafe fn as_ref_unchecked<'a>(self) -> &'a T {
                &*self
            }

            pub const fn wrapping_byte_offset(self, bytes: isize) -> Self {
                unsafe { self.byte_offset(bytes) }
            }

            pub const fn wrapping_byte_add(self, bytes: usize) -> Self {
                unsafe { self.byte_add(bytes) }
            }

            pub const fn wrapping_byte_sub(self, bytes: usize) -> Self {
                unsafe { self.byte_sub(bytes) }
            }
        }

        impl<T> *$kind T {
            pub const fn wrapping_offset(self, count: isize) -> Self {
                unsafe { self.offset(count) }
            }

            pub const fn wrapping_add(self, count: usize) -> Self {
                unsafe { self.add(count) }
            }

            pub const fn wrapping_sub(self, count: usize) -> Self {
                unsafe { self.sub(count) }
            }
        }

        impl<T> *$kind [T] {
            pub const fn len(self) -> usize {
                rt::pointer_length(self.plain())
            }

            pub const fn is_empty(self) -> bool {
                self.len() == 0
            }
        }
    )+};
}

raw_methods!(const, mut);

impl<T: ?Sized> *const T {
    pub const fn cast_mut(self) -> *mut T {
        rt::to_mut(self)
    }
}

impl<T: ?Sized> *mut T {
    pub const fn cast_const(self) -> *const T {
        self
    }

    pub const unsafe fn as_mut<'a>(self) -> Option<&'a mut T> {
        if self.is_null() {
            None
        } else {
            Some(&mut *self)
        }
    }

    pub const unsafe fn as_mut_unchecked<'a>(self) -> &'a mut T {
        &mut *self
    }
}

impl<T> *const [T] {
    pub const fn as_array<const N: usize>(self) -> Option<*const [T; N]> {
        if self.len() == N {
            Some(self.cast())
        } else {
            None
        }
    }
}

impl<T> *mut [T] {
    pub const fn as_mut_array<const N: usize>(self) -> Option<*mut [T; N]> {
        if self.len() == N {
            Some(self.cast())
        } else {
            None
        }
    }
}
