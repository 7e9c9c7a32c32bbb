//! `Rc` under the name, and with the marker traits, of its thread-safe twin.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics as raw;
use crate::ops::Deref;
use crate::rc::{self, Rc};

/// One of the owners of a value, which is dropped with the last of them.
#[coerce_unsized]
pub struct Arc<T: ?Sized>(Rc<T>);

impl<T: ?Sized + Send + Sync> Send for Arc<T> {}

impl<T: ?Sized + Send + Sync> Sync for Arc<T> {}

impl<T> Arc<T> {
    pub fn new(value: T) -> Arc<T> {
        Arc(Rc::new(value))
    }
    pub fn new_cyclic<F: FnOnce(&Weak<T>) -> T>(make: F) -> Arc<T> {
        Arc(Rc::new_cyclic(|weak| make(raw::transmute::<&rc::Weak<T>, &Weak<T>>(weak))))
    }
    pub fn try_unwrap(this: Self) -> Result<T, Self> {
        Rc::try_unwrap(this.0).map_err(Arc)
    }
    pub fn into_inner(this: Self) -> Option<T> {
        Rc::into_inner(this.0)
    }
    pub fn make_mut(this: &mut Self) -> &mut T
    where
        T: Clone,
    {
        Rc::make_mut(&mut this.0)
    }
    pub fn unwrap_or_clone(this: Self) -> T
    where
        T: Clone,
    {
        Rc::unwrap_or_clone(this.0)
    }
}

impl<T: ?Sized> Arc<T> {
    pub fn strong_count(this: &Self) -> usize {
        Rc::strong_count(&this.0)
    }
    pub fn weak_count(this: &Self) -> usize {
        Rc::weak_count(&this.0)
    }
    pub fn downgrade(this: &Self) -> Weak<T> {
        Weak(Rc::downgrade(&this.0))
    }
    pub fn ptr_eq(this: &Self, other: &Self) -> bool {
        Rc::ptr_eq(&this.0, &other.0)
    }
    pub fn get_mut(this: &mut Self) -> Option<&mut T> {
        Rc::get_mut(&mut this.0)
    }
}

impl<T: ?Sized> Clone for Arc<T> {
    fn clone(&self) -> Self {
        Arc(Rc::clone(&self.0))
    }
}

impl<T: ?Sized> Deref for Arc<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &*self.0
    }
}

act_as_target!(Arc);

macro_rules! convert_as_rc {
    ($([$($generics:tt)*] $from:ty => $target:ty),+) => {$(
        impl<$($generics)*> From<$from> for Arc<$target> {
            fn from(value: $from) -> Self { Arc(<Rc<$target> as From<$from>>::from(value)) }
        }
    )+};
}

convert_as_rc!([T: ?Sized] Box<T> => T, [] &str => str, [] String => str, [T] Vec<T> => [T], [T: Clone] &[T] => [T], [T, const N: usize] [T; N] => [T]);

impl<T> FromIterator<T> for Arc<[T]> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        Arc(Rc::<[T]>::from_iter(iter))
    }
}

/// A pointer to an `Arc`'s value that does not keep it alive.
#[coerce_unsized]
pub struct Weak<T: ?Sized>(rc::Weak<T>);

impl<T: ?Sized + Send + Sync> Send for Weak<T> {}

impl<T: ?Sized + Send + Sync> Sync for Weak<T> {}

impl<T> Weak<T> {
    pub const fn new() -> Weak<T> {
        Weak(rc::Weak::new())
    }
}

impl<T: ?Sized> Weak<T> {
    pub fn upgrade(&self) -> Option<Arc<T>> {
        self.0.upgrade().map(Arc)
    }
    pub fn strong_count(&self) -> usize {
        self.0.strong_count()
    }
    pub fn weak_count(&self) -> usize {
        self.0.weak_count()
    }
    pub fn ptr_eq(&self, other: &Self) -> bool {
        self.0.ptr_eq(&other.0)
    }
}

impl<T: ?Sized> Clone for Weak<T> {
    fn clone(&self) -> Self {
        Weak(self.0.clone())
    }
}

impl<T> Default for Weak<T> {
    fn default() -> Self {
        Weak::new()
    }
}

impl<T: ?Sized> Debug for Weak<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("(Weak)")
    }
}
