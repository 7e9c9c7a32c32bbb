//! An `Rc` or a `Weak` as a raw pointer to its value.

use super::{Rc, RcBox, Weak};
use crate::intrinsics::{ptr_mut, Ptr};
use crate::mem::{ManuallyDrop, MaybeUninit};
use crate::ptr::rt;

/// The address of a `Weak` that never had a value.
pub(crate) const NOWHERE: usize = usize::MAX;

pub(crate) fn value_of<T: ?Sized>(counts: Ptr<RcBox<T>>) -> *const T {
    rt::counted_pointer(&raw mut ptr_mut(counts).value, counts)
}

counted_as_raw!(Rc);
