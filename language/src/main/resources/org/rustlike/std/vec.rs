//! A growable array.

#[impls(leak, reserve_exact, shrink_to, shrink_to_fit, try_reserve, try_reserve_exact)]
mod capacity;
#[impls(PartialEq, Eq, PartialOrd, Ord, Hash)]
mod compare;
#[impls(From, TryFrom, AsRef, AsMut, Borrow, BorrowMut)]
mod convert;
mod into_iter;
#[impls(dedup, dedup_by, dedup_by_key, drain, extract_if, retain, retain_mut, splice)]
mod remove;
#[impls(as_mut_ptr, as_ptr, from_raw_parts, into_raw_parts, set_len, spare_capacity_mut)]
mod unchecked;

pub use self::into_iter::IntoIter;
pub use self::remove::{Drain, ExtractIf, Splice};

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{self as raw, Array};
use crate::ops::{Deref, DerefMut, Index, IndexMut, RangeBounds};
use crate::slice::{self, SliceIndex};

/// A sequence that grows at its end. The places of `buf` from `len` on are empty.
pub struct Vec<T> {
    buf: Array<T>,
    len: usize,
}

#[doc(hidden)]
pub fn from_array<T, const N: usize>(array: [T; N]) -> Vec<T> {
    Vec { buf: raw::array_from_fixed(array), len: N }
}

#[doc(hidden)]
pub fn from_elem<T: Clone>(value: T, count: usize) -> Vec<T> {
    let mut vec = Vec::with_capacity(count);
    vec.resize(count, value);
    vec
}

/// The room that a growing container of `T` takes next, when it has `capacity` and needs `required`.
pub(crate) fn grown_capacity<T>(capacity: usize, required: usize) -> usize {
    let least = match raw::size_of::<T>() {
        1 => 8,
        ..=1024 => 4,
        _ => 1,
    };
    checked_capacity::<T>(required.max(capacity * 2).max(least))
}

/// Rust allows no block of more than `isize::MAX` bytes.
#[inline]
pub(crate) fn checked_capacity<T>(capacity: usize) -> usize {
    if raw::size_of::<T>() > 0 && capacity > 0x7FFF_FFFF_FFFF_FFFF / raw::size_of::<T>() {
        raw::panic("capacity overflow");
    }
    capacity
}

/// Values without size have room without end, so theirs is made only as they arrive.
#[inline]
pub(crate) fn new_buffer<T>(capacity: usize) -> Array<T> {
    raw::array_new(if raw::size_of::<T>() == 0 { 0 } else { checked_capacity::<T>(capacity) })
}

impl<T> Vec<T> {
    pub const fn new() -> Vec<T> {
        Vec { buf: raw::array_empty(), len: 0 }
    }

    pub fn with_capacity(capacity: usize) -> Vec<T> {
        Vec { buf: new_buffer(capacity), len: 0 }
    }

    pub(crate) fn from_full(buf: Array<T>) -> Vec<T> {
        Vec { len: raw::array_capacity(&buf), buf }
    }

    pub(crate) fn into_full(mut self) -> Array<T> {
        if self.len < raw::array_capacity(&self.buf) {
            raw::array_resize(&mut self.buf, self.len);
        }
        self.buf
    }

    pub(crate) fn into_parts(self) -> (Array<T>, usize) {
        if raw::uses_pointers() {
            self.forget_places(self.len, raw::array_capacity(&self.buf));
        }
        (self.buf, self.len)
    }

    /// Empties places in which unsafe code has left values that are not the vector's.
    fn forget_places(&self, start: usize, end: usize) {
        if raw::needs_drop::<T>() {
            (start..end).for_each(|index| raw::forget(raw::array_take(&self.buf, index)));
        }
    }

    pub(crate) fn from_parts(buf: Array<T>, len: usize) -> Vec<T> {
        Vec { buf, len }
    }

    pub const fn len(&self) -> usize {
        self.len
    }

    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub const fn capacity(&self) -> usize {
        if raw::size_of::<T>() == 0 {
            usize::MAX
        } else {
            raw::array_capacity(&self.buf)
        }
    }

    pub const fn as_slice(&self) -> &[T] {
        raw::array_slice(&self.buf, 0, self.len)
    }

    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        raw::array_slice_mut(&self.buf, 0, self.len)
    }

    pub fn reserve(&mut self, additional: usize) {
        if additional > raw::array_capacity(&self.buf) - self.len {
            self.grow(additional);
        }
    }

    #[cold]
    fn grow(&mut self, additional: usize) {
        let capacity = grown_capacity::<T>(
            raw::array_capacity(&self.buf),
            self.len.checked_add(additional).expect("capacity overflow"),
        );
        raw::array_resize(&mut self.buf, capacity);
    }

    pub fn push(&mut self, value: T) {
        let len = self.len;
        if len == raw::array_capacity(&self.buf) {
            self.grow(1);
        }
        raw::array_put(&self.buf, len, value);
        self.len = raw::wrapping_add(len, 1);
    }

    pub fn push_mut(&mut self, value: T) -> &mut T {
        self.push(value);
        raw::array_mut(&self.buf, self.len - 1)
    }

    pub fn pop(&mut self) -> Option<T> {
        if self.len == 0 {
            return None;
        }
        self.len = raw::wrapping_sub(self.len, 1);
        Some(raw::array_take(&self.buf, self.len))
    }

    pub fn pop_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.last_mut()?) {
            self.pop()
        } else {
            None
        }
    }

    pub fn insert(&mut self, index: usize, value: T) {
        if index > self.len {
            bad_index("insertion index", index, "<=", self.len);
        }
        self.reserve(1);
        self.shift(index, index + 1, self.len - index);
        raw::array_put(&self.buf, index, value);
        self.len += 1;
    }

    pub fn insert_mut(&mut self, index: usize, value: T) -> &mut T {
        self.insert(index, value);
        raw::array_mut(&self.buf, index)
    }

    pub fn remove(&mut self, index: usize) -> T {
        if index >= self.len {
            bad_index("removal index", index, "<", self.len);
        }
        let value = raw::array_take(&self.buf, index);
        self.len -= 1;
        self.shift(index + 1, index, self.len - index);
        value
    }

    pub fn swap_remove(&mut self, index: usize) -> T {
        if index >= self.len {
            bad_index("swap_remove index", index, "<", self.len);
        }
        raw::slice_swap(self.as_slice(), index, self.len - 1);
        self.len -= 1;
        raw::array_take(&self.buf, self.len)
    }

    /// Moves `count` elements into places that are empty or among them.
    fn shift(&self, from: usize, to: usize, count: usize) {
        raw::slice_move(raw::array_slice(&self.buf, from, count), raw::array_slice(&self.buf, to, count));
    }

    pub fn truncate(&mut self, len: usize) {
        if len < self.len {
            let excess = raw::array_slice_mut(&self.buf, len, self.len - len);
            self.len = len;
            raw::drop_in_place(excess);
        }
    }

    pub fn clear(&mut self) {
        self.truncate(0);
    }

    pub fn append(&mut self, other: &mut Vec<T>) {
        self.reserve(other.len);
        raw::slice_move(other.as_slice(), raw::array_slice(&self.buf, self.len, other.len));
        self.len += other.len;
        other.len = 0;
    }

    pub fn split_off(&mut self, at: usize) -> Vec<T> {
        if at > self.len {
            bad_index("`at` split index", at, "<=", self.len);
        }
        let tail = Vec::from_full(raw::array_new::<T>(self.len - at));
        raw::slice_move(raw::array_slice(&self.buf, at, tail.len), tail.as_slice());
        self.len = at;
        tail
    }

    pub fn resize_with<F: FnMut() -> T>(&mut self, len: usize, mut make: F) {
        self.truncate(len);
        self.reserve(len - self.len);
        while self.len < len {
            self.push(make());
        }
    }

    pub fn into_boxed_slice(self) -> Box<[T]> {
        raw::array_into_box(self.into_full())
    }
}

#[cold]
fn bad_index(what: &str, index: usize, relation: &str, len: usize) -> ! {
    panic!("{what} (is {index}) should be {relation} len (is {len})")
}

impl<T: Clone> Vec<T> {
    pub fn resize(&mut self, len: usize, value: T) {
        if len <= self.len {
            return self.truncate(len);
        }
        self.reserve(len - self.len);
        if raw::is_primitive::<T>() {
            raw::slice_fill(raw::array_slice(&self.buf, self.len, len - self.len), &value);
            self.len = len;
        } else {
            self.resize_with(len - 1, || value.clone());
            self.push(value);
        }
    }

    #[inline]
    pub fn extend_from_slice(&mut self, other: &[T]) {
        let count = raw::slice_len(other);
        self.reserve(count);
        if raw::is_primitive::<T>() {
            raw::slice_copy(other, raw::array_slice(&self.buf, self.len, count));
            self.len += count;
        } else {
            for element in other {
                self.push(T::clone(element));
            }
        }
    }

    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, source: R) {
        let (start, end) = slice::checked_range(&source, self.len);
        self.reserve(end - start);
        self.extend_from_slice(raw::array_slice(&self.buf, start, end - start));
    }
}

impl<T, const N: usize> Vec<[T; N]> {
    pub fn into_flattened(self) -> Vec<T> {
        self.into_iter().flatten().collect()
    }
}

impl<T> Deref for Vec<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        raw::array_slice(&self.buf, 0, self.len)
    }
}

impl<T> DerefMut for Vec<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        raw::array_slice_mut(&self.buf, 0, self.len)
    }
}

impl<T, I: SliceIndex<[T]>> Index<I> for Vec<T> {
    type Output = I::Output;

    fn index(&self, index: I) -> &I::Output {
        index.index_in(self.as_slice())
    }
}

impl<T, I: SliceIndex<[T]>> IndexMut<I> for Vec<T> {
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        index.index_mut_in(self.as_mut_slice())
    }
}

impl<T: Clone> Clone for Vec<T> {
    fn clone(&self) -> Self {
        self.as_slice().to_vec()
    }

    fn clone_from(&mut self, source: &Self) {
        source.as_slice().clone_into(self);
    }
}

impl<T> Default for Vec<T> {
    fn default() -> Self {
        Vec::new()
    }
}

impl<T: Debug> Debug for Vec<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.as_slice(), f)
    }
}

impl<T: Send> Send for Vec<T> {}

impl<T: Sync> Sync for Vec<T> {}

impl<T> IntoIterator for Vec<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter::over(self.buf, self.len)
    }
}

iterate_with!(iter: ['a, T] &'a Vec<T> => slice::Iter<'a, T>, &'a T);
iterate_with!(iter_mut: ['a, T] &'a mut Vec<T> => slice::IterMut<'a, T>, &'a mut T);

impl<T> FromIterator<T> for Vec<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        let iter = iter.into_iter();
        let (lower, upper) = iter.size_hint();
        // A vector that may have to grow starts with the room of its first growth.
        let mut vec = Vec::with_capacity(if lower == 0 || upper == Some(lower) {
            lower
        } else {
            grown_capacity::<T>(0, lower)
        });
        for item in iter {
            vec.push(item);
        }
        vec
    }
}

impl<T> Extend<T> for Vec<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        let iter = iter.into_iter();
        self.reserve(iter.size_hint().0);
        for item in iter {
            self.push(item);
        }
    }

    fn extend_one(&mut self, item: T) {
        self.push(item);
    }
}

impl<'a, T: Copy + 'a> Extend<&'a T> for Vec<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
        Extend::<T>::extend(self, iter.into_iter().copied());
    }

    fn extend_one(&mut self, item: &'a T) {
        self.push(*item);
    }
}
