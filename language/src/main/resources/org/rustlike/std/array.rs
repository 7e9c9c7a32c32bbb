//! Arrays, `[T; N]`. Most of their methods are those of slices.

#[impls(PartialEq, Eq, PartialOrd, Ord, Hash)]
mod compare;
mod short;

use crate::borrow::{Borrow, BorrowMut};
use crate::convert::Infallible;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics as raw;
use crate::num::Integer;
use crate::ops::{Index, IndexMut};
use crate::slice::{Iter, IterMut, SliceIndex};
use crate::vec;

pub fn from_fn<T, const N: usize, F: FnMut(usize) -> T>(mut make: F) -> [T; N] {
    let array = raw::array_new::<T>(N);
    for index in 0..N {
        raw::array_put(&array, index, make(index));
    }
    raw::array_into_fixed::<T, N>(array)
}

pub fn repeat<T: Clone, const N: usize>(value: T) -> [T; N] {
    let mut copies = crate::iter::repeat_n(value, N);
    from_fn(|_| copies.next().unwrap())
}

pub const fn from_ref<T>(value: &T) -> &[T; 1] {
    raw::slice_as_fixed::<T, 1>(raw::slice_of_one(value))
}

impl<T, const N: usize> [T; N] {
    pub fn map<F: FnMut(T) -> U, U>(self, mut f: F) -> [U; N] {
        let source = raw::array_from_fixed(self);
        from_fn(|index| f(raw::array_take(&source, index)))
    }

    pub const fn as_slice(&self) -> &[T] {
        self
    }

    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        self
    }

    pub const fn each_ref(&self) -> [&T; N] {
        from_fn(|index| raw::slice_ref(self.as_slice(), index))
    }

    pub const fn each_mut(&mut self) -> [&mut T; N] {
        from_fn(|index| raw::slice_mut(self.as_slice(), index))
    }
}

impl<T: Clone, const N: usize> Clone for [T; N] {
    fn clone(&self) -> Self {
        raw::array_into_fixed::<T, N>(self.as_slice().to_vec().into_full())
    }

    fn clone_from(&mut self, source: &Self) {
        self.as_mut_slice().clone_from_slice(source);
    }
}

impl<T: Copy, const N: usize> Copy for [T; N] {}

impl<T: Default, const N: usize> Default for [T; N]
where
    [(); N]: short::OneTo32,
{
    fn default() -> Self {
        from_fn(|_| T::default())
    }
}

impl<T> Default for [T; 0] {
    fn default() -> Self {
        []
    }
}

impl<T: Debug, const N: usize> Debug for [T; N] {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.as_slice(), f)
    }
}

impl<T, I: SliceIndex<[T]>, const N: usize> Index<I> for [T; N] {
    type Output = I::Output;

    fn index(&self, index: I) -> &I::Output {
        index.index_in(self.as_slice())
    }
}

impl<T, I: SliceIndex<[T]>, const N: usize> IndexMut<I> for [T; N] {
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        index.index_mut_in(self.as_mut_slice())
    }
}

impl<T, const N: usize> AsRef<[T]> for [T; N] {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T, const N: usize> AsMut<[T]> for [T; N] {
    fn as_mut(&mut self) -> &mut [T] {
        self
    }
}

impl<T, const N: usize> Borrow<[T]> for [T; N] {
    fn borrow(&self) -> &[T] {
        self
    }
}

impl<T, const N: usize> BorrowMut<[T]> for [T; N] {
    fn borrow_mut(&mut self) -> &mut [T] {
        self
    }
}

/// Yields an array's elements by value.
#[derive(Clone)]
pub struct IntoIter<T, const N: usize> {
    inner: vec::IntoIter<T>,
}

wrap_iterator!(both_ways exact [T, const N: usize] IntoIter<T, N> => T, |element| element);

impl<T, const N: usize> IntoIter<T, N> {
    pub fn as_slice(&self) -> &[T] {
        self.inner.as_slice()
    }

    pub fn as_mut_slice(&mut self) -> &mut [T] {
        self.inner.as_mut_slice()
    }

    pub fn new(array: [T; N]) -> Self {
        array.into_iter()
    }
}

impl<T, const N: usize> Default for IntoIter<T, N> {
    fn default() -> Self {
        IntoIter { inner: Default::default() }
    }
}

impl<T: Debug, const N: usize> Debug for IntoIter<T, N> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.inner, f)
    }
}

impl<T, const N: usize> IntoIterator for [T; N] {
    type Item = T;
    type IntoIter = IntoIter<T, N>;

    fn into_iter(self) -> IntoIter<T, N> {
        IntoIter { inner: vec::IntoIter::over(raw::array_from_fixed(self), N) }
    }
}

iterate_with!(iter: ['a, T, const N: usize] &'a [T; N] => Iter<'a, T>, &'a T);
iterate_with!(iter_mut: ['a, T, const N: usize] &'a mut [T; N] => IterMut<'a, T>, &'a mut T);

/// A slice has another length than the array asked for.
#[derive(Clone, Copy, Debug)]
pub struct TryFromSliceError(());

error_with_message!(TryFromSliceError, "could not convert slice to array");

impl From<Infallible> for TryFromSliceError {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl<'a, T, const N: usize> TryFrom<&'a [T]> for &'a [T; N] {
    type Error = TryFromSliceError;

    fn try_from(slice: &'a [T]) -> Result<Self, TryFromSliceError> {
        if slice.len() == N {
            Ok(raw::slice_as_fixed::<T, N>(slice))
        } else {
            Err(TryFromSliceError(()))
        }
    }
}

impl<'a, T, const N: usize> TryFrom<&'a mut [T]> for &'a mut [T; N] {
    type Error = TryFromSliceError;

    fn try_from(slice: &'a mut [T]) -> Result<Self, TryFromSliceError> {
        slice.as_mut_array().ok_or(TryFromSliceError(()))
    }
}

impl<T: Copy, const N: usize> TryFrom<&[T]> for [T; N] {
    type Error = TryFromSliceError;

    fn try_from(slice: &[T]) -> Result<Self, TryFromSliceError> {
        if slice.len() == N {
            Ok(*raw::slice_as_fixed::<T, N>(slice))
        } else {
            Err(TryFromSliceError(()))
        }
    }
}

impl<T: Copy, const N: usize> TryFrom<&mut [T]> for [T; N] {
    type Error = TryFromSliceError;

    fn try_from(slice: &mut [T]) -> Result<Self, TryFromSliceError> {
        <Self as TryFrom<&[T]>>::try_from(slice)
    }
}

/// The arrays that hold a number's bytes.
#[doc(hidden)]
pub trait ByteArray: Copy {
    fn little_endian<T: Integer>(value: T) -> Self;

    fn read_little_endian<T: Integer>(self) -> T;
}

impl<const N: usize> ByteArray for [u8; N] {
    fn little_endian<T: Integer>(value: T) -> Self {
        let mut bytes = [0u8; N];
        for index in 0..N {
            bytes[index] = (value >> (8 * index)) as u8;
        }
        bytes
    }

    fn read_little_endian<T: Integer>(self) -> T {
        let mut value: T = 0;
        for index in 0..N {
            value |= (self[index] as T) << (8 * index);
        }
        value
    }
}
