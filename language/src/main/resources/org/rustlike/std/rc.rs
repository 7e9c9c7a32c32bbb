//! Shared ownership by counting references.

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

pub(crate) use self::unchecked::{value_of, NOWHERE};

use crate::any::Any;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{self as raw, ptr_mut, ptr_ref, Interior, Ptr};
use crate::ops::Deref;

/// A value with its counts. All strong pointers together count as one weak pointer, so the
/// allocation outlives whatever dropping the value does.
pub(crate) struct RcBox<T: ?Sized> {
    pub(crate) mark: Interior,
    pub(crate) strong: usize,
    pub(crate) weak: usize,
    pub(crate) value: T,
}

/// One of the owners of a value, which is dropped with the last of them.
#[coerce_unsized]
pub struct Rc<T: ?Sized> {
    ptr: Ptr<RcBox<T>>,
}

impl<T: ?Sized> !Send for Rc<T> {}

impl<T: ?Sized> !Sync for Rc<T> {}

impl<T> Rc<T> {
    pub fn new(value: T) -> Rc<T> {
        Rc { ptr: raw::ptr_new(RcBox { mark: Interior, strong: 1, weak: 1, value }) }
    }

    pub fn new_cyclic<F: FnOnce(&Weak<T>) -> T>(make: F) -> Rc<T> {
        // An empty place of an array stands in for the value, which nothing reaches while `strong` is 0.
        let absent = raw::array_take(&raw::array_new::<T>(1), 0);
        let ptr = raw::ptr_new(RcBox { mark: Interior, strong: 0, weak: 1, value: absent });
        let weak = Weak { ptr: Some(ptr) };
        let value = make(&weak);
        raw::write(&mut ptr_mut(ptr).value, value);
        ptr_mut(ptr).strong = 1;
        raw::forget(weak);
        Rc { ptr }
    }

    pub fn pin(value: T) -> crate::pin::Pin<Rc<T>> {
        crate::pin::Pin::of(Rc::new(value))
    }

    pub fn try_unwrap(this: Self) -> Result<T, Self> {
        if Rc::strong_count(&this) != 1 {
            return Err(this);
        }
        let ptr = this.ptr;
        raw::forget(this);
        Ok(take_value(ptr))
    }

    pub fn into_inner(this: Self) -> Option<T> {
        Rc::try_unwrap(this).ok()
    }
}

impl<T: Clone> Rc<T> {
    pub fn unwrap_or_clone(this: Self) -> T {
        Rc::try_unwrap(this).unwrap_or_else(|shared| T::clone(&*shared))
    }
}

impl<T: ?Sized> Rc<T> {
    pub fn strong_count(this: &Self) -> usize {
        ptr_ref(this.ptr).strong
    }

    pub fn weak_count(this: &Self) -> usize {
        ptr_ref(this.ptr).weak - 1
    }

    pub fn downgrade(this: &Self) -> Weak<T> {
        ptr_mut(this.ptr).weak += 1;
        Weak { ptr: Some(this.ptr) }
    }

    pub fn ptr_eq(this: &Self, other: &Self) -> bool {
        raw::same_object(ptr_ref(this.ptr), ptr_ref(other.ptr))
    }

    pub fn get_mut(this: &mut Self) -> Option<&mut T> {
        if Rc::strong_count(this) == 1 && Rc::weak_count(this) == 0 {
            Some(&mut ptr_mut(this.ptr).value)
        } else {
            None
        }
    }

    pub fn make_mut(this: &mut Self) -> &mut T
    where
        T: Unshare,
    {
        if Rc::get_mut(this).is_none() {
            T::unshare(this);
        }
        &mut ptr_mut(this.ptr).value
    }

    fn from_box(value: Box<T>) -> Rc<T> {
        Rc {
            ptr: raw::ptr_unbox_last::<RcBox<Box<T>>, RcBox<T>>(raw::ptr_new(RcBox {
                mark: Interior,
                strong: 1,
                weak: 1,
                value,
            })),
        }
    }
}

impl Rc<dyn Any> {
    pub fn downcast<T: Any>(self) -> Result<Rc<T>, Self> {
        if !(*self).is::<T>() {
            return Err(self);
        }
        let ptr = raw::ptr_from_mut(raw::downcast_mut::<_, RcBox<T>>(ptr_mut(self.ptr)));
        raw::forget(self);
        Ok(Rc { ptr })
    }
}

/// The values that `make_mut` can give an allocation of their own.
#[doc(hidden)]
pub trait Unshare {
    fn unshare(this: &mut Rc<Self>);
}

impl<T: Clone> Unshare for T {
    fn unshare(this: &mut Rc<T>) {
        if Rc::strong_count(this) > 1 {
            *this = Rc::new(T::clone(&**this));
        } else {
            let moved = Rc::new(take_value(this.ptr));
            raw::forget(raw::replace(this, moved));
        }
    }
}

impl<T: Clone> Unshare for [T] {
    fn unshare(this: &mut Rc<[T]>) {
        *this = Rc::from(this.to_vec());
    }
}

impl Unshare for str {
    fn unshare(this: &mut Rc<str>) {
        *this = Rc::from(String::from_text(this));
    }
}

/// Ends the last strong pointer by moving the value out.
fn take_value<T>(ptr: Ptr<RcBox<T>>) -> T {
    ptr_mut(ptr).strong = 0;
    let value = raw::read(&mut ptr_mut(ptr).value);
    release(ptr);
    value
}

fn drop_value<T: ?Sized>(ptr: Ptr<RcBox<T>>) {
    raw::drop_in_place(&mut ptr_mut(ptr).value);
    release(ptr);
}

fn release<T: ?Sized>(ptr: Ptr<RcBox<T>>) {
    ptr_mut(ptr).weak -= 1;
    if ptr_ref(ptr).weak == 0 {
        raw::ptr_free(ptr);
    }
}

impl<T: ?Sized> Clone for Rc<T> {
    fn clone(&self) -> Self {
        ptr_mut(self.ptr).strong += 1;
        Rc { ptr: self.ptr }
    }
}

#[may_dangle]
#[always_drop]
impl<T: ?Sized> Drop for Rc<T> {
    fn drop(&mut self) {
        ptr_mut(self.ptr).strong -= 1;
        if ptr_ref(self.ptr).strong == 0 {
            drop_value(self.ptr);
        }
    }
}

impl<T: ?Sized> Deref for Rc<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &ptr_ref(self.ptr).value
    }
}

act_as_target!(Rc);

impl<T: ?Sized> From<Box<T>> for Rc<T> {
    fn from(boxed: Box<T>) -> Self {
        Rc::from_box(boxed)
    }
}

convert_with! {
    [] &str => Rc<str>: |text| Rc::from_box(String::from_text(text).into_boxed_str());
    [] &mut str => Rc<str>: |text| Rc::from_box(String::from_text(text).into_boxed_str());
    [] String => Rc<str>: |text| Rc::from_box(text.into_boxed_str());
    [] Rc<str> => Rc<[u8]>: |text| raw::transmute::<Rc<str>, Rc<[u8]>>(text);
    [T] Vec<T> => Rc<[T]>: |vec| Rc::from_box(vec.into_boxed_slice());
    [T: Clone] &[T] => Rc<[T]>: |slice| Rc::from_box(slice.to_vec().into_boxed_slice());
    [T: Clone] &mut [T] => Rc<[T]>: |slice| Rc::from_box(slice.to_vec().into_boxed_slice());
    [T, const N: usize] [T; N] => Rc<[T]>: |array| Rc::from_box(crate::vec::from_array(array).into_boxed_slice());
}

impl<T> FromIterator<T> for Rc<[T]> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        Rc::from_box(Vec::<T>::from_iter(iter).into_boxed_slice())
    }
}

/// A pointer to an `Rc`'s value that does not keep it alive.
#[coerce_unsized]
pub struct Weak<T: ?Sized> {
    ptr: Option<Ptr<RcBox<T>>>,
}

impl<T: ?Sized> !Send for Weak<T> {}

impl<T: ?Sized> !Sync for Weak<T> {}

impl<T> Weak<T> {
    pub const fn new() -> Weak<T> {
        Weak { ptr: None }
    }
}

impl<T: ?Sized> Weak<T> {
    pub fn upgrade(&self) -> Option<Rc<T>> {
        let ptr = self.ptr?;
        if ptr_ref(ptr).strong == 0 {
            return None;
        }
        ptr_mut(ptr).strong += 1;
        Some(Rc { ptr })
    }

    pub fn strong_count(&self) -> usize {
        match self.ptr {
            Some(ptr) => ptr_ref(ptr).strong,
            None => 0,
        }
    }

    pub fn weak_count(&self) -> usize {
        match self.ptr {
            Some(ptr) if ptr_ref(ptr).strong > 0 => ptr_ref(ptr).weak - 1,
            _ => 0,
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
            ptr_mut(ptr).weak += 1;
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

impl Default for Rc<str> {
    fn default() -> Self {
        Rc::from("")
    }
}

impl<T> Default for Rc<[T]> {
    fn default() -> Self {
        Rc::from(Vec::<T>::new())
    }
}
