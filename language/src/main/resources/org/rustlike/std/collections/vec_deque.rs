//! A queue with two ends.

#[impls(reserve_exact, shrink_to, shrink_to_fit, try_reserve, try_reserve_exact)]
mod capacity;
#[impls(IntoIterator, FromIterator, Extend, From, Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
mod iter;
#[impls(retain, retain_mut, rotate_left, rotate_right)]
mod reorder;
#[impls(binary_search, binary_search_by, binary_search_by_key, contains, partition_point)]
mod search;
#[impls(Read, BufRead, Write)]
mod stream;

pub use self::iter::{Drain, IntoIter, Iter, IterMut};

use crate::intrinsics::{self as raw, Array};
use crate::marker::PhantomData;
use crate::ops::{Index, IndexMut, RangeBounds};
use crate::slice::checked_range;
use crate::vec::{grown_capacity, new_buffer};

/// A sequence that grows and shrinks at both ends: `len` elements from `head` on, around a ring.
pub struct VecDeque<T> {
    buf: Array<T>,
    head: usize,
    len: usize,
}

impl<T> VecDeque<T> {
    pub const fn new() -> Self {
        VecDeque { buf: raw::array_empty(), head: 0, len: 0 }
    }

    pub fn with_capacity(capacity: usize) -> Self {
        VecDeque { buf: new_buffer(capacity), head: 0, len: 0 }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub fn capacity(&self) -> usize {
        if raw::size_of::<T>() == 0 {
            usize::MAX
        } else {
            self.room()
        }
    }

    fn room(&self) -> usize {
        raw::array_capacity(&self.buf)
    }

    /// Where in the ring the element at `index` is; `index` is at most the capacity.
    fn place(&self, index: usize) -> usize {
        let place = raw::wrapping_add(self.head, index);
        if place >= self.room() {
            raw::wrapping_sub(place, self.room())
        } else {
            place
        }
    }

    fn at<'a>(&self, index: usize) -> &'a T {
        raw::array_ref(&self.buf, self.place(index))
    }

    fn at_mut<'a>(&self, index: usize) -> &'a mut T {
        raw::array_mut(&self.buf, self.place(index))
    }

    fn shift(&self, from: usize, to: usize) {
        raw::array_put(&self.buf, self.place(to), raw::array_take(&self.buf, self.place(from)));
    }

    pub fn reserve(&mut self, additional: usize) {
        if additional > self.room() - self.len {
            self.grow(additional);
        }
    }

    #[cold]
    fn grow(&mut self, additional: usize) {
        self.grow_to(grown_capacity::<T>(
            self.room(),
            self.len.checked_add(additional).expect("capacity overflow"),
        ));
    }

    fn grow_to(&mut self, new: usize) {
        let old = self.room();
        raw::array_resize(&mut self.buf, new);
        let front_len = old - self.head;
        let Some(back_len @ 1..) = self.len.checked_sub(front_len) else { return };
        // The ring was wrapped, so one of its two runs has to move: the shorter, if there is room for it.
        let (from, to, len) = if back_len < front_len && back_len <= new - old {
            (0, old, back_len)
        } else {
            (raw::replace(&mut self.head, new - front_len), new - front_len, front_len)
        };
        raw::slice_move(raw::array_slice(&self.buf, from, len), raw::array_slice(&self.buf, to, len));
    }

    fn move_to_start(&mut self) {
        if self.head > 0 {
            let fresh = raw::array_new::<T>(self.room());
            let (front, back) = self.as_slices();
            raw::slice_move(front, raw::array_slice(&fresh, 0, front.len()));
            raw::slice_move(back, raw::array_slice(&fresh, front.len(), back.len()));
            self.buf = fresh;
            self.head = 0;
        }
    }

    pub fn get(&self, index: usize) -> Option<&T> {
        if index < self.len {
            Some(self.at(index))
        } else {
            None
        }
    }
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        if index < self.len {
            Some(self.at_mut(index))
        } else {
            None
        }
    }
    pub fn front(&self) -> Option<&T> {
        self.get(0)
    }
    pub fn front_mut(&mut self) -> Option<&mut T> {
        self.get_mut(0)
    }
    pub fn back(&self) -> Option<&T> {
        self.get(self.len.wrapping_sub(1))
    }
    pub fn back_mut(&mut self) -> Option<&mut T> {
        self.get_mut(self.len.wrapping_sub(1))
    }

    #[inline]
    pub fn push_back(&mut self, value: T) {
        if self.len == self.room() {
            self.grow(1);
        }
        raw::array_put(&self.buf, self.place(self.len), value);
        self.len += 1;
    }

    pub fn push_front(&mut self, value: T) {
        if self.len == self.room() {
            self.grow(1);
        }
        self.head = self.place(self.room() - 1);
        raw::array_put(&self.buf, self.head, value);
        self.len += 1;
    }

    pub fn push_back_mut(&mut self, value: T) -> &mut T {
        self.push_back(value);
        self.at_mut(self.len - 1)
    }

    pub fn push_front_mut(&mut self, value: T) -> &mut T {
        self.push_front(value);
        self.at_mut(0)
    }

    #[inline]
    pub fn pop_front(&mut self) -> Option<T> {
        if self.len == 0 {
            return None;
        }
        let value = raw::array_take(&self.buf, self.head);
        self.head = self.place(1);
        self.len -= 1;
        Some(value)
    }

    #[inline]
    pub fn pop_back(&mut self) -> Option<T> {
        if self.len == 0 {
            return None;
        }
        self.len -= 1;
        Some(raw::array_take(&self.buf, self.place(self.len)))
    }

    pub fn pop_front_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.front_mut()?) {
            self.pop_front()
        } else {
            None
        }
    }

    pub fn pop_back_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.back_mut()?) {
            self.pop_back()
        } else {
            None
        }
    }

    pub fn swap(&mut self, i: usize, j: usize) {
        assert!(i < self.len());
        assert!(j < self.len());
        raw::slice_swap(raw::array_slice(&self.buf, 0, self.room()), self.place(i), self.place(j));
    }

    pub fn insert(&mut self, index: usize, value: T) {
        assert!(index <= self.len, "index out of bounds");
        self.reserve(1);
        if index < self.len / 2 {
            self.head = self.place(self.room() - 1);
            (0..index).for_each(|to| self.shift(to + 1, to));
        } else {
            (index..self.len).rev().for_each(|from| self.shift(from, from + 1));
        }
        raw::array_put(&self.buf, self.place(index), value);
        self.len += 1;
    }

    pub fn insert_mut(&mut self, index: usize, value: T) -> &mut T {
        self.insert(index, value);
        self.at_mut(index)
    }

    pub fn remove(&mut self, index: usize) -> Option<T> {
        self.get(index)?;
        let value = raw::array_take(&self.buf, self.place(index));
        self.close_gap(index, 1);
        Some(value)
    }

    /// Moves the shorter side over the `count` empty places at `start`.
    fn close_gap(&mut self, start: usize, count: usize) {
        if start < self.len - start - count {
            (0..start).rev().for_each(|from| self.shift(from, from + count));
            self.head = self.place(count);
        } else {
            (start + count..self.len).for_each(|from| self.shift(from, from - count));
        }
        self.len -= count;
    }

    pub fn swap_remove_back(&mut self, index: usize) -> Option<T> {
        self.get(index)?;
        self.swap(index, self.len - 1);
        self.pop_back()
    }

    pub fn swap_remove_front(&mut self, index: usize) -> Option<T> {
        self.get(index)?;
        self.swap(index, 0);
        self.pop_front()
    }

    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> {
        let (start, end) = checked_range(&range, self.len);
        let taken: Vec<T> = (start..end).map(|index| raw::array_take(&self.buf, self.place(index))).collect();
        self.close_gap(start, end - start);
        Drain { inner: taken.into_iter(), deque: PhantomData }
    }

    pub fn truncate(&mut self, len: usize) {
        let end = self.len;
        self.len = end.min(len);
        for index in len..end {
            raw::array_take(&self.buf, self.place(index));
        }
    }

    pub fn clear(&mut self) {
        self.truncate(0);
        self.head = 0;
    }

    pub fn split_off(&mut self, at: usize) -> Self {
        assert!(at <= self.len, "`at` out of bounds");
        self.drain(at..).collect()
    }

    pub fn append(&mut self, other: &mut Self) {
        while let Some(value) = other.pop_front() {
            self.push_back(value);
        }
    }

    pub fn resize_with(&mut self, len: usize, mut make: impl FnMut() -> T) {
        self.truncate(len);
        while self.len < len {
            self.push_back(make());
        }
    }

    pub fn resize(&mut self, len: usize, value: T)
    where
        T: Clone,
    {
        self.truncate(len);
        self.extend(crate::iter::repeat_n(value, len - self.len));
    }

    pub fn as_slices(&self) -> (&[T], &[T]) {
        let front_len = self.len.min(self.room() - self.head);
        (
            raw::array_slice(&self.buf, self.head, front_len),
            raw::array_slice(&self.buf, 0, self.len - front_len),
        )
    }

    pub fn as_mut_slices(&mut self) -> (&mut [T], &mut [T]) {
        let (front, back) = self.as_slices();
        (raw::slice_part_mut(front, 0, front.len()), raw::slice_part_mut(back, 0, back.len()))
    }

    pub fn make_contiguous(&mut self) -> &mut [T] {
        if self.head + self.len > self.room() {
            self.move_to_start();
        }
        self.as_mut_slices().0
    }

    pub fn iter(&self) -> Iter<'_, T> {
        Iter { deque: self, inner: 0..self.len }
    }

    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        IterMut { inner: 0..self.len, deque: self }
    }

    pub fn range<R: RangeBounds<usize>>(&self, range: R) -> Iter<'_, T> {
        let (start, end) = checked_range(&range, self.len);
        Iter { deque: self, inner: start..end }
    }

    pub fn range_mut<R: RangeBounds<usize>>(&mut self, range: R) -> IterMut<'_, T> {
        let (start, end) = checked_range(&range, self.len);
        IterMut { deque: self, inner: start..end }
    }
}

// Elements are dropped from front to back, not in the order of their places.
#[may_dangle]
impl<T> Drop for VecDeque<T> {
    fn drop(&mut self) {
        self.truncate(0);
    }
}

impl<T> Default for VecDeque<T> {
    fn default() -> Self {
        VecDeque::new()
    }
}

impl<T> Index<usize> for VecDeque<T> {
    type Output = T;

    fn index(&self, index: usize) -> &T {
        self.get(index).expect("Out of bounds access")
    }
}

impl<T> IndexMut<usize> for VecDeque<T> {
    fn index_mut(&mut self, index: usize) -> &mut T {
        self.get_mut(index).expect("Out of bounds access")
    }
}
