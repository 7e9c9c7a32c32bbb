//! Traits that state a property of a type and have no methods.

#[impls(Unpin)]
mod pinned;

pub use self::pinned::PhantomPinned;

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::num::Number;

/// Types whose size is known before the program runs.
pub trait Sized {}

/// Types whose values are duplicated, not moved.
pub trait Copy: Clone {}

impl<T: Number> Copy for T {}
impl Copy for bool {}
impl Copy for char {}
impl Copy for () {}
impl Copy for ! {}
impl<T: ?Sized> Copy for &T {}

/// Types that may move to another thread.
pub trait Send {}

impl<T: ?Sized + Sync> Send for &T {}

/// Types that threads may share, which a `static` requires.
pub trait Sync {}

/// Types that may move after being pinned.
pub trait Unpin {}

/// A field that holds nothing, but makes its struct act as if it held a `T`.
pub struct PhantomData<T: ?Sized>;

impl<T: ?Sized> Clone for PhantomData<T> {
    fn clone(&self) -> Self {
        PhantomData
    }
}

impl<T: ?Sized> Copy for PhantomData<T> {}

impl<T: ?Sized + Send> Send for PhantomData<T> {}

impl<T: ?Sized + Sync> Sync for PhantomData<T> {}

impl<T: ?Sized> Default for PhantomData<T> {
    fn default() -> Self {
        PhantomData
    }
}

impl<T: ?Sized> PartialEq for PhantomData<T> {
    fn eq(&self, _other: &Self) -> bool {
        true
    }
}

impl<T: ?Sized> Eq for PhantomData<T> {}

impl<T: ?Sized> PartialOrd for PhantomData<T> {
    fn partial_cmp(&self, _other: &Self) -> Option<Ordering> {
        Some(Ordering::Equal)
    }
}

impl<T: ?Sized> Ord for PhantomData<T> {
    fn cmp(&self, _other: &Self) -> Ordering {
        Ordering::Equal
    }
}

impl<T: ?Sized> Hash for PhantomData<T> {
    fn hash<H: Hasher>(&self, _state: &mut H) {}
}

impl<T: ?Sized> Debug for PhantomData<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "PhantomData<{}>", crate::any::type_name::<T>())
    }
}

/// Every `fn` pointer type. The compiler implements it.
#[doc(hidden)]
pub trait FnPointer: Copy {}
