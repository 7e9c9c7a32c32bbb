//! An owning pointer to the heap.

#[impls(assume_init, from_raw, into_raw, new_uninit, new_uninit_slice, new_zeroed, new_zeroed_slice, write)]
mod unchecked;

use crate::borrow::BorrowMut;
use crate::intrinsics::{self as raw, Ptr};
use crate::iter::FusedIterator;
use crate::ops::{Deref, DerefMut};
use crate::{slice, vec};

/// Owns a value on the heap. The compiler itself opens and drops it.
#[fundamental]
#[coerce_unsized]
pub struct Box<T: ?Sized>(Ptr<T>);

impl<T> Box<T> {
    pub fn pin(value: T) -> crate::pin::Pin<Box<T>> {
        Box::into_pin(Box::new(value))
    }

    pub fn new(value: T) -> Box<T> {
        raw::box_new(value)
    }
}

impl<T: ?Sized> Box<T> {
    pub fn into_pin(boxed: Self) -> crate::pin::Pin<Self> {
        crate::pin::Pin::of(boxed)
    }

    pub fn leak<'a>(boxed: Self) -> &'a mut T
    where
        T: 'a,
    {
        raw::box_leak(boxed)
    }
}

impl<T: ?Sized + Send> Send for Box<T> {}

impl<T: ?Sized + Sync> Sync for Box<T> {}

impl<T: ?Sized> Deref for Box<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized> DerefMut for Box<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut **self
    }
}

act_as_target!(Box);

impl<T: ?Sized> AsMut<T> for Box<T> {
    fn as_mut(&mut self) -> &mut T {
        &mut **self
    }
}

impl<T: ?Sized> BorrowMut<T> for Box<T> {
    fn borrow_mut(&mut self) -> &mut T {
        &mut **self
    }
}

impl<T: Clone> Clone for Box<T> {
    fn clone(&self) -> Self {
        Box::new(T::clone(&**self))
    }

    fn clone_from(&mut self, source: &Self) {
        T::clone_from(&mut **self, &**source);
    }
}

impl<Args, F: ?Sized + FnOnce<Args>> FnOnce<Args> for Box<F> {
    type Output = F::Output;

    fn call_once(self, args: Args) -> F::Output {
        F::call_once(*self, args)
    }
}

impl<Args, F: ?Sized + FnMut<Args>> FnMut<Args> for Box<F> {
    fn call_mut(&mut self, args: Args) -> F::Output {
        F::call_mut(&mut **self, args)
    }
}

impl<Args, F: ?Sized + Fn<Args>> Fn<Args> for Box<F> {
    fn call(&self, args: Args) -> F::Output {
        F::call(&**self, args)
    }
}

impl<I: ?Sized + Iterator> Iterator for Box<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        I::next(&mut **self)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        I::size_hint(&**self)
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        I::nth(&mut **self, n)
    }
}

impl<I: ?Sized + DoubleEndedIterator> DoubleEndedIterator for Box<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        I::next_back(&mut **self)
    }

    fn nth_back(&mut self, n: usize) -> Option<I::Item> {
        I::nth_back(&mut **self, n)
    }
}

impl<I: ?Sized + ExactSizeIterator> ExactSizeIterator for Box<I> {
    fn len(&self) -> usize {
        I::len(&**self)
    }
}

impl<I: ?Sized + FusedIterator> FusedIterator for Box<I> {}

// ---- Boxed slices and strings

impl<T: Clone> Clone for Box<[T]> {
    fn clone(&self) -> Self {
        self.to_vec().into_boxed_slice()
    }

    fn clone_from(&mut self, source: &Self) {
        if self.len() == source.len() {
            self.clone_from_slice(source)
        } else {
            *self = source.clone()
        }
    }
}

impl<T> Default for Box<[T]> {
    fn default() -> Self {
        Vec::new().into_boxed_slice()
    }
}

impl<T> From<Vec<T>> for Box<[T]> {
    fn from(vec: Vec<T>) -> Self {
        vec.into_boxed_slice()
    }
}

impl<T: Clone> From<&[T]> for Box<[T]> {
    fn from(slice: &[T]) -> Self {
        slice.to_vec().into_boxed_slice()
    }
}

impl<T, const N: usize> From<[T; N]> for Box<[T]> {
    fn from(array: [T; N]) -> Self {
        raw::array_into_box(raw::array_from_fixed(array))
    }
}

impl<T, const N: usize> TryFrom<Vec<T>> for Box<[T; N]> {
    type Error = Vec<T>;

    fn try_from(vec: Vec<T>) -> Result<Self, Vec<T>> {
        <[T; N]>::try_from(vec).map(Box::new)
    }
}

impl<T, const N: usize> TryFrom<Box<[T]>> for Box<[T; N]> {
    type Error = Box<[T]>;

    fn try_from(slice: Box<[T]>) -> Result<Self, Box<[T]>> {
        Self::try_from(slice.into_vec()).map_err(Vec::into_boxed_slice)
    }
}

impl<T> FromIterator<T> for Box<[T]> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        Vec::<T>::from_iter(iter).into_boxed_slice()
    }
}

impl<T> IntoIterator for Box<[T]> {
    type Item = T;
    type IntoIter = vec::IntoIter<T>;

    fn into_iter(self) -> vec::IntoIter<T> {
        self.into_vec().into_iter()
    }
}

iterate_with!(iter: ['a, T] &'a Box<[T]> => slice::Iter<'a, T>, &'a T);
iterate_with!(iter_mut: ['a, T] &'a mut Box<[T]> => slice::IterMut<'a, T>, &'a mut T);

impl Clone for Box<str> {
    fn clone(&self) -> Self {
        String::from_text(self).into_boxed_str()
    }
}

impl Default for Box<str> {
    fn default() -> Self {
        String::new().into_boxed_str()
    }
}

impl From<&str> for Box<str> {
    fn from(text: &str) -> Self {
        String::from_text(text).into_boxed_str()
    }
}

impl From<String> for Box<str> {
    fn from(text: String) -> Self {
        text.into_boxed_str()
    }
}

impl<A> FromIterator<A> for Box<str>
where
    String: FromIterator<A>,
{
    fn from_iter<I: IntoIterator<Item = A>>(iter: I) -> Self {
        <String as FromIterator<A>>::from_iter(iter).into_boxed_str()
    }
}

convert_with! {
    [T: Clone] &mut [T] => Box<[T]>: |slice| slice.to_vec().into_boxed_slice();
    [] &mut str => Box<str>: |text| String::from_text(text).into_boxed_str();
    [] Box<str> => Box<[u8]>: |text| text.into_boxed_bytes();
}
