//! Shared ownership across threads, by counting references atomically.

#[impls(
    as_ptr,
    assume_init,
    decrement_strong_count,
    from_raw,
    increment_strong_count,
    into_raw,
    new_uninit,
    new_uninit_slice,
    new_zeroed,
    new_zeroed_slice
)]
mod unchecked;

use crate::any::Any;
use crate::intrinsics::{self as raw, ptr_mut, ptr_ref, Interior, Ptr};
use crate::ops::Deref;
use crate::rc::RcBox;

/// Adding this takes one away.
const MINUS_ONE: usize = usize::MAX;

/// The weak count while `get_mut` looks at the strong one, during which no `Weak` may be made.
const FROZEN: usize = usize::MAX;

/// One of the owners of a value, which is dropped with the last of them.
#[coerce_unsized]
pub struct Arc<T: ?Sized> {
    ptr: Ptr<RcBox<T>>,
}

impl<T: ?Sized + Send + Sync> Send for Arc<T> {}

impl<T: ?Sized + Send + Sync> Sync for Arc<T> {}

impl<T> Arc<T> {
    pub fn new(value: T) -> Arc<T> {
        Arc { ptr: raw::ptr_new(RcBox { mark: Interior, strong: 1, weak: 1, value }) }
    }

    pub fn new_cyclic<F: FnOnce(&Weak<T>) -> T>(make: F) -> Arc<T> {
        // An empty place of an array stands in for the value, which nothing reaches while `strong` is 0.
        let absent = raw::array_take(&raw::array_new::<T>(1), 0);
        let ptr = raw::ptr_new(RcBox { mark: Interior, strong: 0, weak: 1, value: absent });
        let weak = Weak { ptr: Some(ptr) };
        let value = make(&weak);
        raw::write(&mut ptr_mut(ptr).value, value);
        raw::atomic_store(&ptr_ref(ptr).strong, 1);
        raw::forget(weak);
        Arc { ptr }
    }

    pub fn pin(value: T) -> crate::pin::Pin<Arc<T>> {
        crate::pin::Pin::of(Arc::new(value))
    }

    pub fn try_unwrap(this: Self) -> Result<T, Self> {
        let ptr = this.ptr;
        if raw::atomic_compare_exchange(&ptr_ref(ptr).strong, 1, 0) != 1 {
            return Err(this);
        }
        raw::forget(this);
        Ok(take_value(ptr))
    }

    pub fn into_inner(this: Self) -> Option<T> {
        let ptr = this.ptr;
        raw::forget(this);
        (raw::atomic_add(&ptr_ref(ptr).strong, MINUS_ONE) == 1).then(|| take_value(ptr))
    }
}

impl<T: Clone> Arc<T> {
    pub fn unwrap_or_clone(this: Self) -> T {
        Arc::try_unwrap(this).unwrap_or_else(|shared| T::clone(&*shared))
    }
}

impl<T: ?Sized> Arc<T> {
    pub fn strong_count(this: &Self) -> usize {
        raw::atomic_load(&ptr_ref(this.ptr).strong)
    }

    pub fn weak_count(this: &Self) -> usize {
        match raw::atomic_load(&ptr_ref(this.ptr).weak) {
            FROZEN => 0,
            weak => weak - 1,
        }
    }

    pub fn downgrade(this: &Self) -> Weak<T> {
        let counts = ptr_ref(this.ptr);
        loop {
            let weak = raw::atomic_load(&counts.weak);
            if weak != FROZEN && raw::atomic_compare_exchange(&counts.weak, weak, weak + 1) == weak {
                return Weak { ptr: Some(this.ptr) };
            }
            raw::spin_hint();
        }
    }

    pub fn ptr_eq(this: &Self, other: &Self) -> bool {
        raw::same_object(ptr_ref(this.ptr), ptr_ref(other.ptr))
    }

    pub fn get_mut(this: &mut Self) -> Option<&mut T> {
        if is_unique(this.ptr) {
            Some(&mut ptr_mut(this.ptr).value)
        } else {
            None
        }
    }

    pub fn make_mut(this: &mut Self) -> &mut T
    where
        T: Unshare,
    {
        if !is_unique(this.ptr) {
            T::unshare(this);
        }
        &mut ptr_mut(this.ptr).value
    }

    fn from_box(value: Box<T>) -> Arc<T> {
        let boxed = raw::ptr_new(RcBox { mark: Interior, strong: 1, weak: 1, value });
        Arc { ptr: raw::ptr_unbox_last::<RcBox<Box<T>>, RcBox<T>>(boxed) }
    }
}

impl Arc<dyn Any + Send + Sync> {
    pub fn downcast<T: Any + Send + Sync>(self) -> Result<Arc<T>, Self> {
        if !(*self).is::<T>() {
            return Err(self);
        }
        let ptr = raw::ptr_from_mut(raw::downcast_mut::<_, RcBox<T>>(ptr_mut(self.ptr)));
        raw::forget(self);
        Ok(Arc { ptr })
    }
}

/// The values that `make_mut` can give an allocation of their own.
#[doc(hidden)]
pub trait Unshare {
    fn unshare(this: &mut Arc<Self>);
}

impl<T: Clone> Unshare for T {
    fn unshare(this: &mut Arc<T>) {
        if raw::atomic_compare_exchange(&ptr_ref(this.ptr).strong, 1, 0) == 1 {
            let moved = Arc::new(take_value(this.ptr));
            raw::forget(raw::replace(this, moved));
        } else {
            *this = Arc::new(T::clone(&**this));
        }
    }
}

impl<T: Clone> Unshare for [T] {
    fn unshare(this: &mut Arc<[T]>) {
        *this = Arc::from(this.to_vec());
    }
}

impl Unshare for str {
    fn unshare(this: &mut Arc<str>) {
        *this = Arc::from(String::from_text(this));
    }
}

/// The counts cannot be read in one step, and another thread could turn an `Arc` into a `Weak` between two.
fn is_unique<T: ?Sized>(ptr: Ptr<RcBox<T>>) -> bool {
    let counts = ptr_ref(ptr);
    if raw::atomic_compare_exchange(&counts.weak, 1, FROZEN) != 1 {
        return false;
    }
    let unique = raw::atomic_load(&counts.strong) == 1;
    raw::atomic_store(&counts.weak, 1);
    unique
}

/// Moves the value out, once the strong count is 0.
fn take_value<T>(ptr: Ptr<RcBox<T>>) -> T {
    let value = raw::read(&mut ptr_mut(ptr).value);
    release(ptr);
    value
}

fn drop_value<T: ?Sized>(ptr: Ptr<RcBox<T>>) {
    raw::drop_in_place(&mut ptr_mut(ptr).value);
    release(ptr);
}

fn release<T: ?Sized>(ptr: Ptr<RcBox<T>>) {
    if raw::atomic_add(&ptr_ref(ptr).weak, MINUS_ONE) == 1 {
        raw::ptr_free(ptr);
    }
}

impl<T: ?Sized> Clone for Arc<T> {
    fn clone(&self) -> Self {
        raw::atomic_add(&ptr_ref(self.ptr).strong, 1);
        Arc { ptr: self.ptr }
    }
}

#[may_dangle]
#[always_drop]
impl<T: ?Sized> Drop for Arc<T> {
    fn drop(&mut self) {
        if raw::atomic_add(&ptr_ref(self.ptr).strong, MINUS_ONE) == 1 {
            drop_value(self.ptr);
        }
    }
}

impl<T: ?Sized> Deref for Arc<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &ptr_ref(self.ptr).value
    }
}

act_as_target!(Arc);

convert_with! {
    [T: ?Sized] Box<T> => Arc<T>: |boxed| Arc::from_box(boxed);
    [] &str => Arc<str>: |text| Arc::from_box(String::from_text(text).into_boxed_str());
    [] &mut str => Arc<str>: |text| Arc::from_box(String::from_text(text).into_boxed_str());
    [] String => Arc<str>: |text| Arc::from_box(text.into_boxed_str());
    [] Arc<str> => Arc<[u8]>: |text| raw::transmute::<Arc<str>, Arc<[u8]>>(text);
    [T] Vec<T> => Arc<[T]>: |vec| Arc::from_box(vec.into_boxed_slice());
    [T: Clone] &[T] => Arc<[T]>: |slice| Arc::from_box(slice.to_vec().into_boxed_slice());
    [T: Clone] &mut [T] => Arc<[T]>: |slice| Arc::from_box(slice.to_vec().into_boxed_slice());
    [T, const N: usize] [T; N] => Arc<[T]>: |array| Arc::from_box(crate::vec::from_array(array).into_boxed_slice());
}

impl<T> FromIterator<T> for Arc<[T]> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        Arc::from_box(Vec::<T>::from_iter(iter).into_boxed_slice())
    }
}

/// A pointer to an `Arc`'s value that does not keep it alive.
#[coerce_unsized]
pub struct Weak<T: ?Sized> {
    ptr: Option<Ptr<RcBox<T>>>,
}

impl<T: ?Sized + Send + Sync> Send for Weak<T> {}

impl<T: ?Sized + Send + Sync> Sync for Weak<T> {}

impl<T> Weak<T> {
    pub const fn new() -> Weak<T> {
        Weak { ptr: None }
    }
}

impl<T: ?Sized> Weak<T> {
    pub fn upgrade(&self) -> Option<Arc<T>> {
        let ptr = self.ptr?;
        loop {
            let strong = raw::atomic_load(&ptr_ref(ptr).strong);
            if strong == 0 {
                return None;
            }
            if raw::atomic_compare_exchange(&ptr_ref(ptr).strong, strong, strong + 1) == strong {
                return Some(Arc { ptr });
            }
        }
    }

    pub fn strong_count(&self) -> usize {
        match self.ptr {
            Some(ptr) => raw::atomic_load(&ptr_ref(ptr).strong),
            None => 0,
        }
    }

    pub fn weak_count(&self) -> usize {
        let Some(ptr) = self.ptr else { return 0 };
        let weak = raw::atomic_load(&ptr_ref(ptr).weak);
        if self.strong_count() > 0 {
            weak - 1
        } else {
            0
        }
    }

    pub fn ptr_eq(&self, other: &Self) -> bool {
        match (self.ptr, other.ptr) {
            (Some(a), Some(b)) => raw::same_object(ptr_ref(a), ptr_ref(b)),
            (a, b) => a.is_none() && b.is_none(),
        }
    }
}

impl<T: ?Sized> Clone for Weak<T> {
    fn clone(&self) -> Self {
        if let Some(ptr) = self.ptr {
            raw::atomic_add(&ptr_ref(ptr).weak, 1);
        }
        Weak { ptr: self.ptr }
    }
}

#[may_dangle]
#[always_drop]
impl<T: ?Sized> Drop for Weak<T> {
    fn drop(&mut self) {
        if let Some(ptr) = self.ptr {
            release(ptr);
        }
    }
}

default_with! {
    [T] Weak<T>: Weak::new();
    [] Arc<str>: Arc::from("");
    [T] Arc<[T]>: Arc::from(Vec::<T>::new());
}

debug_with! { [T: ?Sized] Weak<T>: |_, f| f.write_str("(Weak)"); }
