//! The types that are `Unpin` whatever they point at, and the one that never is.

use super::Unpin;

/// A field that keeps its struct from being `Unpin`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PhantomPinned;

impl !Unpin for PhantomPinned {}

impl<T: ?Sized> Unpin for &T {}
impl<T: ?Sized> Unpin for &mut T {}
impl<T: ?Sized> Unpin for *const T {}
impl<T: ?Sized> Unpin for *mut T {}
impl<T: ?Sized> Unpin for crate::ptr::NonNull<T> {}
impl<T: ?Sized> Unpin for Box<T> {}
impl<T: ?Sized> Unpin for crate::rc::Rc<T> {}
impl<T: ?Sized> Unpin for crate::sync::Arc<T> {}
