//! Keeping a value from being dropped.

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics::Undropped;
use crate::ops::{Deref, DerefMut};

/// A value that is not dropped with its owner.
pub struct ManuallyDrop<T: ?Sized>(Undropped<T>);

impl<T> ManuallyDrop<T> {
    pub const fn new(value: T) -> Self {
        ManuallyDrop(Undropped { value })
    }

    pub const fn into_inner(slot: Self) -> T {
        slot.0.value
    }

    pub const unsafe fn take(slot: &mut Self) -> T {
        crate::ptr::read(&raw mut slot.0.value)
    }
}

impl<T: ?Sized> ManuallyDrop<T> {
    pub unsafe fn drop(slot: &mut Self) {
        crate::ptr::drop_in_place(&raw mut slot.0.value)
    }
}

impl<T: ?Sized> Deref for ManuallyDrop<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0.value
    }
}

impl<T: ?Sized> DerefMut for ManuallyDrop<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0.value
    }
}

impl<T: ?Sized + Debug> Debug for ManuallyDrop<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let value = fmt::from_fn(|f| f.debug_tuple("MaybeDangling").field(&&**self).finish());
        f.debug_struct("ManuallyDrop").field("value", &value).finish()
    }
}

impl<T: Clone> Clone for Undropped<T> {
    fn clone(&self) -> Self {
        Undropped { value: T::clone(&self.value) }
    }
}

impl<T: Clone> Clone for ManuallyDrop<T> {
    fn clone(&self) -> Self {
        ManuallyDrop(self.0.clone())
    }
}

impl<T: Copy> Copy for Undropped<T> {}
impl<T: Copy> Copy for ManuallyDrop<T> {}

impl<T: Default> Default for ManuallyDrop<T> {
    fn default() -> Self {
        ManuallyDrop::new(T::default())
    }
}

impl<T: ?Sized + PartialEq> PartialEq for ManuallyDrop<T> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<T: ?Sized + Eq> Eq for ManuallyDrop<T> {}

impl<T: ?Sized + PartialOrd> PartialOrd for ManuallyDrop<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        T::partial_cmp(self, other)
    }
}

impl<T: ?Sized + Ord> Ord for ManuallyDrop<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        T::cmp(self, other)
    }
}

impl<T: ?Sized + Hash> Hash for ManuallyDrop<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        T::hash(self, state)
    }
}
