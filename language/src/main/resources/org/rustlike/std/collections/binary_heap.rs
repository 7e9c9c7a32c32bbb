//! A priority queue.

use crate::collections;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics as raw;
use crate::mem::{self, ManuallyDrop};
use crate::ops::{Deref, DerefMut};
use crate::{slice, vec};

/// Values of which the greatest is always at hand. No element is less than its two children.
pub struct BinaryHeap<T> {
    data: Vec<T>,
}

impl<T> BinaryHeap<T> {
    pub const fn new() -> Self {
        BinaryHeap { data: Vec::new() }
    }
    pub fn with_capacity(capacity: usize) -> Self {
        BinaryHeap { data: Vec::with_capacity(capacity) }
    }
    pub fn len(&self) -> usize {
        self.data.len()
    }
    pub fn is_empty(&self) -> bool {
        self.data.is_empty()
    }
    pub fn capacity(&self) -> usize {
        self.data.capacity()
    }
    pub fn reserve(&mut self, additional: usize) {
        self.data.reserve(additional);
    }

    pub fn reserve_exact(&mut self, additional: usize) {
        self.data.reserve_exact(additional);
    }

    pub fn try_reserve(&mut self, additional: usize) -> Result<(), collections::TryReserveError> {
        self.data.try_reserve(additional)
    }

    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), collections::TryReserveError> {
        self.data.try_reserve_exact(additional)
    }

    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.data.shrink_to(min_capacity);
    }
    pub fn shrink_to_fit(&mut self) {
        self.data.shrink_to_fit();
    }
    pub fn peek(&self) -> Option<&T> {
        self.data.first()
    }
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: self.data.iter() }
    }
    pub fn as_slice(&self) -> &[T] {
        self.data.as_slice()
    }
    pub fn into_vec(self) -> Vec<T> {
        self.data
    }
    pub fn drain(&mut self) -> Drain<'_, T> {
        Drain { inner: self.data.drain(..) }
    }
    pub fn clear(&mut self) {
        self.data.clear();
    }
}

impl<T: Ord> BinaryHeap<T> {
    pub fn push(&mut self, value: T) {
        self.data.push(value);
        lift(self.data.as_slice(), self.data.len() - 1);
    }

    /// The last element is likely to belong near the bottom, so the gap sinks all the way before it rises.
    pub fn pop(&mut self) -> Option<T> {
        let last = self.data.pop()?;
        let items = self.data.as_slice();
        if items.is_empty() {
            return Some(last);
        }
        let top = raw::slice_take(items, 0);
        let mut gap = Gap { items, place: 0, value: ManuallyDrop::new(last) };
        while let Some(child) = greater_child(items, gap.place) {
            gap.move_to(child);
        }
        gap.rise();
        Some(top)
    }

    pub fn peek_mut(&mut self) -> Option<PeekMut<'_, T>> {
        if self.is_empty() {
            None
        } else {
            Some(PeekMut { heap: self, changed: false })
        }
    }

    pub fn into_sorted_vec(mut self) -> Vec<T> {
        for end in (1..self.len()).rev() {
            self.data.swap(0, end);
            sink(&self.data[..end], 0);
        }
        self.data
    }

    pub fn append(&mut self, other: &mut Self) {
        if self.len() < other.len() {
            mem::swap(self, other);
        }
        let start = self.len();
        self.data.append(&mut other.data);
        self.restore_order_from(start);
    }

    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut keep: F) {
        let mut unordered = Unordered { start: self.len(), heap: self };
        let (mut index, start) = (0, &mut unordered.start);
        unordered.heap.data.retain(|value| {
            let kept = keep(value);
            if !kept {
                *start = index.min(*start);
            }
            index += 1;
            kept
        });
    }

    /// Orders the elements from `start` on, all anew if that takes fewer comparisons than adding each.
    fn restore_order_from(&mut self, start: usize) {
        let (len, added) = (self.len(), self.len().saturating_sub(start));
        if added == 0 {
            return;
        }
        let levels = if len <= 2048 { start.max(1).ilog2() as usize } else { 11 };
        if start < added || 2 * len < added * levels {
            return self.restore_order();
        }
        for place in start..len {
            lift(self.data.as_slice(), place);
        }
    }

    fn restore_order(&mut self) {
        for index in (0..self.len() / 2).rev() {
            sink(self.data.as_slice(), index);
        }
    }
}

/// An empty place, and the value that fills it when this is dropped: also if a comparison panics.
struct Gap<'a, T> {
    items: &'a [T],
    place: usize,
    value: ManuallyDrop<T>,
}

impl<T: Ord> Gap<'_, T> {
    #[inline]
    fn move_to(&mut self, place: usize) {
        raw::slice_put(self.items, self.place, raw::slice_take(self.items, place));
        self.place = place;
    }

    #[inline]
    fn rise(&mut self) {
        while self.place > 0 {
            let parent = (self.place - 1) >> 1;
            if *self.value <= *raw::slice_ref(self.items, parent) {
                break;
            }
            self.move_to(parent);
        }
    }
}

impl<T> Drop for Gap<'_, T> {
    fn drop(&mut self) {
        raw::slice_put(self.items, self.place, ManuallyDrop::into_inner(raw::read(&mut self.value)));
    }
}

#[inline]
fn greater_child<T: Ord>(items: &[T], parent: usize) -> Option<usize> {
    let right = raw::wrapping_add(parent << 1, 2);
    let left = raw::wrapping_sub(right, 1);
    if right < items.len() {
        Some(raw::wrapping_add(
            left,
            (*raw::slice_ref(items, left) <= *raw::slice_ref(items, right)) as usize,
        ))
    } else if left < items.len() {
        Some(left)
    } else {
        None
    }
}

#[inline]
fn lift<T: Ord>(items: &[T], place: usize) {
    Gap { items, place, value: ManuallyDrop::new(raw::slice_take(items, place)) }.rise();
}

fn sink<T: Ord>(items: &[T], mut index: usize) {
    while let Some(child) = greater_child(items, index) {
        if *raw::slice_ref(items, index) >= *raw::slice_ref(items, child) {
            break;
        }
        raw::slice_swap(items, index, child);
        index = child;
    }
}

/// A heap that may be out of order from `start` on. Dropping this mends it, also after a panic.
struct Unordered<'a, T: Ord> {
    heap: &'a mut BinaryHeap<T>,
    start: usize,
}

impl<T: Ord> Drop for Unordered<'_, T> {
    fn drop(&mut self) {
        self.heap.restore_order_from(self.start);
    }
}

/// The greatest value, lent for changing; dropping this puts it in its new place.
pub struct PeekMut<'a, T: Ord> {
    heap: &'a mut BinaryHeap<T>,
    changed: bool,
}

impl<'a, T: Ord> PeekMut<'a, T> {
    pub fn pop(mut this: PeekMut<'a, T>) -> T {
        this.changed = false;
        this.heap.pop().unwrap()
    }
}

impl<T: Ord> Deref for PeekMut<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.heap.data[0]
    }
}

impl<T: Ord> DerefMut for PeekMut<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        self.changed = true;
        &mut self.heap.data[0]
    }
}

impl<T: Ord> Drop for PeekMut<'_, T> {
    fn drop(&mut self) {
        if self.changed {
            sink(self.heap.data.as_slice(), 0);
        }
    }
}

/// Yields a reference to each value, in no useful order.
pub struct Iter<'a, T> {
    inner: slice::Iter<'a, T>,
}

/// Yields a heap's values by value, in no useful order.
#[derive(Clone)]
pub struct IntoIter<T> {
    inner: vec::IntoIter<T>,
}

/// Yields the values that a heap held, in no useful order.
pub struct Drain<'a, T> {
    inner: vec::Drain<'a, T>,
}

wrap_iterator!(both_ways exact ['a, T] Iter<'a, T> => &'a T, |value| value);
wrap_iterator!(both_ways exact [T] IntoIter<T> => T, |value| value);
wrap_iterator!(both_ways exact [T] Drain<'_, T> => T, |value| value);
clone_fields!([T] Iter<'_, T> { inner });

default_with! {
    [T] Iter<'_, T>: Iter { inner: Default::default() };
    [T] IntoIter<T>: IntoIter { inner: Default::default() };
}

debug_with! {
    [T: Debug] Iter<'_, T>: |iter, f| Debug::fmt(&iter.inner, f);
    [T: Debug] IntoIter<T>: |iter, f| Debug::fmt(&iter.inner, f);
    [T: Debug] Drain<'_, T>: |drain, f| f.debug_struct("Drain").field("iter", &drain.inner).finish();
    [T: Debug + Ord] PeekMut<'_, T>: |top, f| f.debug_tuple("PeekMut").field(&**top).finish();
}

impl<T: Ord> Extend<T> for BinaryHeap<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        let unordered = Unordered { start: self.len(), heap: self };
        unordered.heap.data.extend(iter);
    }

    fn extend_one(&mut self, value: T) {
        self.push(value);
    }
}

impl<'a, T: 'a + Ord + Copy> Extend<&'a T> for BinaryHeap<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
        Extend::<T>::extend(self, iter.into_iter().copied());
    }
}

impl<T: Ord, const N: usize> From<[T; N]> for BinaryHeap<T> {
    fn from(array: [T; N]) -> Self {
        BinaryHeap::from(Vec::from(array))
    }
}

iterate_with!(iter: ['a, T] &'a BinaryHeap<T> => Iter<'a, T>, &'a T);

impl<T> IntoIterator for BinaryHeap<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { inner: self.data.into_iter() }
    }
}

impl<T: Clone> Clone for BinaryHeap<T> {
    fn clone(&self) -> Self {
        BinaryHeap { data: self.data.clone() }
    }

    fn clone_from(&mut self, source: &Self) {
        self.data.clone_from(&source.data);
    }
}

impl<T: Ord> From<Vec<T>> for BinaryHeap<T> {
    fn from(data: Vec<T>) -> Self {
        let mut heap = BinaryHeap { data };
        heap.restore_order();
        heap
    }
}

impl<T> From<BinaryHeap<T>> for Vec<T> {
    fn from(heap: BinaryHeap<T>) -> Self {
        heap.data
    }
}

impl<T: Ord> FromIterator<T> for BinaryHeap<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        BinaryHeap::from(Vec::<T>::from_iter(iter))
    }
}

impl<T> Default for BinaryHeap<T> {
    fn default() -> Self {
        BinaryHeap::new()
    }
}

impl<T: Debug> Debug for BinaryHeap<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.data, f)
    }
}
