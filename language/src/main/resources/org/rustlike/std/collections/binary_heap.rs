//! A priority queue.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics as raw;
use crate::mem::{self, ManuallyDrop};
use crate::ops::{Deref, DerefMut};
use crate::{slice, vec};

pub use crate::slice::Iter;
pub use crate::vec::{Drain, IntoIter};

/// Values of which the greatest is always at hand. No element is less than its two children.
#[derive(Clone)]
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
    pub fn shrink_to_fit(&mut self) {
        self.data.shrink_to_fit();
    }
    pub fn peek(&self) -> Option<&T> {
        self.data.first()
    }
    pub fn iter(&self) -> Iter<'_, T> {
        self.data.iter()
    }
    pub fn as_slice(&self) -> &[T] {
        self.data.as_slice()
    }
    pub fn into_vec(self) -> Vec<T> {
        self.data
    }
    pub fn drain(&mut self) -> Drain<'_, T> {
        self.data.drain(..)
    }
    pub fn clear(&mut self) {
        self.data.clear();
    }
}

impl<T: Ord> BinaryHeap<T> {
    pub fn push(&mut self, value: T) {
        self.data.push(value);
        let (items, place) = (self.data.as_slice(), self.data.len() - 1);
        Gap { items, place, value: ManuallyDrop::new(raw::slice_take(items, place)) }.rise();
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
        for value in other.drain() {
            self.push(value);
        }
    }

    pub fn retain<F: FnMut(&T) -> bool>(&mut self, keep: F) {
        self.data.retain(keep);
        self.restore_order();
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

fn sink<T: Ord>(items: &[T], mut index: usize) {
    while let Some(child) = greater_child(items, index) {
        if *raw::slice_ref(items, index) >= *raw::slice_ref(items, child) {
            break;
        }
        raw::slice_swap(items, index, child);
        index = child;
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

gather_with!(push: BinaryHeap<T: Ord>);
iterate_with!(iter: ['a, T] &'a BinaryHeap<T> => slice::Iter<'a, T>, &'a T);

impl<T> IntoIterator for BinaryHeap<T> {
    type Item = T;
    type IntoIter = vec::IntoIter<T>;

    fn into_iter(self) -> vec::IntoIter<T> {
        self.data.into_iter()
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
