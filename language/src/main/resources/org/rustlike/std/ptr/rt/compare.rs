//! Pointers compare, hash and print by their addresses.

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter, Pointer};
use crate::hash::{Hash, Hasher};
use crate::ptr::{self, rt};

macro_rules! by_address {
    ($($pointer:ty),+) => {$(
        impl<T: ?Sized> PartialEq for $pointer {
            fn eq(&self, other: &Self) -> bool {
                ptr::eq(self.plain(), other.plain())
            }
        }

        impl<T: ?Sized> Eq for $pointer {}

        impl<T: ?Sized> PartialOrd for $pointer {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(Ord::cmp(self, other))
            }

            fn lt(&self, other: &Self) -> bool {
                order(self.plain(), other.plain()) < 0
            }

            fn le(&self, other: &Self) -> bool {
                order(self.plain(), other.plain()) <= 0
            }

            fn gt(&self, other: &Self) -> bool {
                order(self.plain(), other.plain()) > 0
            }

            fn ge(&self, other: &Self) -> bool {
                order(self.plain(), other.plain()) >= 0
            }
        }

        impl<T: ?Sized> Ord for $pointer {
            fn cmp(&self, other: &Self) -> Ordering {
                order(self.plain(), other.plain()).cmp(&0)
            }
        }

        impl<T: ?Sized> Hash for $pointer {
            fn hash<H: Hasher>(&self, state: &mut H) {
                state.write_usize(self.addr())
            }
        }

        impl<T: ?Sized> Pointer for $pointer {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.pad_address(self.addr())
            }
        }

        impl<T: ?Sized> Debug for $pointer {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.pad_address(self.addr())
            }
        }

        impl<T> Default for $pointer {
            fn default() -> Self {
                ptr::null_mut::<T>()
            }
        }
    )+};
}

by_address!(*const T, *mut T);

/// Negative, zero or positive.
fn order<T: ?Sized>(a: *const T, b: *const T) -> isize {
    match rt::pointer_order(a, b) {
        0 if !rt::is_thin::<T>() => rt::pointer_length(a).cmp(&rt::pointer_length(b)) as isize,
        order => order,
    }
}
