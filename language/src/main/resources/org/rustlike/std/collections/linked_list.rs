//! A doubly linked list.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{self as raw, ptr_mut, ptr_ref, Ptr};
use crate::iter::{exactly, FusedIterator};
use crate::marker::PhantomData;
use crate::mem;

type Link<T> = Option<Ptr<Node<T>>>;

struct Node<T> {
    previous: Link<T>,
    next: Link<T>,
    value: T,
}

/// A sequence whose ends, and whose joining to another, take constant time.
pub struct LinkedList<T> {
    head: Link<T>,
    tail: Link<T>,
    len: usize,
}

impl<T> LinkedList<T> {
    pub const fn new() -> Self {
        LinkedList { head: None, tail: None, len: 0 }
    }
    pub fn len(&self) -> usize {
        self.len
    }
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }
    pub fn clear(&mut self) {
        while self.pop_front().is_some() {}
    }
    pub fn front(&self) -> Option<&T> {
        Some(&ptr_ref(self.head?).value)
    }
    pub fn front_mut(&mut self) -> Option<&mut T> {
        Some(&mut ptr_mut(self.head?).value)
    }
    pub fn back(&self) -> Option<&T> {
        Some(&ptr_ref(self.tail?).value)
    }
    pub fn back_mut(&mut self) -> Option<&mut T> {
        Some(&mut ptr_mut(self.tail?).value)
    }
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: self.nodes(), list: PhantomData }
    }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        IterMut { inner: self.nodes(), list: PhantomData }
    }
    pub fn contains(&self, wanted: &T) -> bool
    where
        T: PartialEq,
    {
        self.iter().any(|value| *value == *wanted)
    }
    pub fn push_front(&mut self, value: T) {
        self.insert_between(None, self.head, value);
    }
    pub fn push_back(&mut self, value: T) {
        self.insert_between(self.tail, None, value);
    }

    pub fn push_front_mut(&mut self, value: T) -> &mut T {
        self.push_front(value);
        self.front_mut().unwrap()
    }

    pub fn push_back_mut(&mut self, value: T) -> &mut T {
        self.push_back(value);
        self.back_mut().unwrap()
    }

    pub fn extract_if<F: FnMut(&mut T) -> bool>(&mut self, wanted: F) -> ExtractIf<'_, T, F> {
        ExtractIf { untested: self.nodes(), list: self, wanted }
    }
    pub fn pop_front(&mut self) -> Option<T> {
        Some(self.unlink(self.head?))
    }
    pub fn pop_back(&mut self) -> Option<T> {
        Some(self.unlink(self.tail?))
    }

    pub fn append(&mut self, other: &mut Self) {
        if other.len > 0 {
            self.join(self.tail, other.head.take());
            self.tail = other.tail.take();
            self.len += mem::replace(&mut other.len, 0);
        }
    }

    pub fn split_off(&mut self, at: usize) -> Self {
        assert!(at <= self.len, "Cannot split off at a nonexistent index");
        let mut nodes = self.nodes();
        for _ in 0..at {
            nodes.next();
        }
        let Some(first) = nodes.head else { return LinkedList::new() };
        let rest = LinkedList { head: Some(first), tail: self.tail, len: self.len - at };
        self.join(ptr_mut(first).previous.take(), None);
        self.len = at;
        rest
    }

    fn nodes(&self) -> Nodes<T> {
        Nodes { head: self.head, tail: self.tail, left: self.len }
    }

    /// Makes two nodes neighbours; no node stands for that end of the list.
    fn join(&mut self, before: Link<T>, after: Link<T>) {
        match before {
            Some(node) => ptr_mut(node).next = after,
            None => self.head = after,
        }
        match after {
            Some(node) => ptr_mut(node).previous = before,
            None => self.tail = before,
        }
    }

    fn insert_between(&mut self, previous: Link<T>, next: Link<T>, value: T) {
        let node = Some(raw::ptr_new(Node { previous, next, value }));
        self.join(previous, node);
        self.join(node, next);
        self.len += 1;
    }

    fn unlink(&mut self, node: Ptr<Node<T>>) -> T {
        self.join(ptr_ref(node).previous, ptr_ref(node).next);
        self.len -= 1;
        let value = raw::read(&mut ptr_mut(node).value);
        raw::ptr_free(node);
        value
    }
}

#[may_dangle]
impl<T> Drop for LinkedList<T> {
    fn drop(&mut self) {
        self.clear();
    }
}

/// The nodes not yet visited.
struct Nodes<T> {
    head: Link<T>,
    tail: Link<T>,
    left: usize,
}

impl<T> Nodes<T> {
    fn next(&mut self) -> Link<T> {
        self.left = self.left.checked_sub(1)?;
        let node = self.head?;
        self.head = ptr_ref(node).next;
        Some(node)
    }

    fn next_back(&mut self) -> Link<T> {
        self.left = self.left.checked_sub(1)?;
        let node = self.tail?;
        self.tail = ptr_ref(node).previous;
        Some(node)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        exactly(self.left)
    }
}

/// Yields a reference to each element.
pub struct Iter<'a, T> {
    inner: Nodes<T>,
    list: PhantomData<&'a T>,
}

/// Yields a mutable reference to each element.
pub struct IterMut<'a, T> {
    inner: Nodes<T>,
    list: PhantomData<&'a mut T>,
}

/// Yields a list's elements by value.
#[derive(Clone)]
pub struct IntoIter<T> {
    list: LinkedList<T>,
}

impl<T> Iterator for IntoIter<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.list.pop_front()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        exactly(self.list.len)
    }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    fn next_back(&mut self) -> Option<T> {
        self.list.pop_back()
    }
}

impl<T> ExactSizeIterator for IntoIter<T> {}

impl<T> FusedIterator for IntoIter<T> {}

wrap_iterator!(both_ways exact ['a, T] Iter<'a, T> => &'a T, |node| &ptr_ref(node).value);
wrap_iterator!(both_ways exact ['a, T] IterMut<'a, T> => &'a mut T, |node| &mut ptr_mut(node).value);
clone_fields!([T] Nodes<T> { head, tail, left });
clone_fields!([T] Iter<'_, T> { inner, list });
compare_in_order!(LinkedList<T>);
gather_with!(push_back: LinkedList<T>);
iterate_with!(iter: ['a, T] &'a LinkedList<T> => Iter<'a, T>, &'a T);
iterate_with!(iter_mut: ['a, T] &'a mut LinkedList<T> => IterMut<'a, T>, &'a mut T);

impl<T> IntoIterator for LinkedList<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { list: self }
    }
}

impl<T> FromIterator<T> for LinkedList<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        let mut list = LinkedList::new();
        Extend::<T>::extend(&mut list, iter);
        list
    }
}

impl<T: Clone> Clone for LinkedList<T> {
    fn clone(&self) -> Self {
        self.iter().cloned().collect()
    }

    fn clone_from(&mut self, source: &Self) {
        if self.len > source.len {
            self.split_off(source.len);
        }
        let mut values = source.iter();
        for (target, value) in self.iter_mut().zip(&mut values) {
            T::clone_from(target, value);
        }
        Extend::<T>::extend(self, values.cloned());
    }
}

impl<T> Default for LinkedList<T> {
    fn default() -> Self {
        LinkedList::new()
    }
}

impl<T: Debug> Debug for LinkedList<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

/// Removes and yields the elements that pass a test, as far as it is iterated.
pub struct ExtractIf<'a, T, F> {
    list: &'a mut LinkedList<T>,
    untested: Nodes<T>,
    wanted: F,
}

impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        loop {
            let node = self.untested.next()?;
            if (self.wanted)(&mut ptr_mut(node).value) {
                return Some(self.list.unlink(node));
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.untested.left))
    }
}

// The pointers between nodes stand for ownership, or for the loan that the type names.
impl<T: Send> Send for LinkedList<T> {}
impl<T: Sync> Sync for LinkedList<T> {}
impl<T: Sync> Send for Iter<'_, T> {}
impl<T: Sync> Sync for Iter<'_, T> {}
impl<T: Send> Send for IterMut<'_, T> {}
impl<T: Sync> Sync for IterMut<'_, T> {}

default_with! {
    [T] Iter<'_, T>: Iter { inner: LinkedList::new().nodes(), list: PhantomData };
    [T] IterMut<'_, T>: IterMut { inner: LinkedList::new().nodes(), list: PhantomData };
    [T] IntoIter<T>: LinkedList::new().into_iter();
}

debug_as_list! { [T: Debug] Nodes<T>: |nodes| Iter { inner: nodes.clone(), list: PhantomData }; }

debug_with! {
    [T: Debug] Iter<'_, T>: |iter, f| f.debug_tuple("Iter").field(&iter.inner).field(&iter.len()).finish();
    [T: Debug] IterMut<'_, T>: |iter, f| f.debug_tuple("IterMut").field(&iter.inner).field(&iter.len()).finish();
    [T: Debug] IntoIter<T>: |iter, f| f.debug_tuple("IntoIter").field(&iter.list).finish();
    [T: Debug, F] ExtractIf<'_, T, F>: |iter, f| {
        let peek = iter.untested.clone().next().map(|node| &ptr_ref(node).value);
        f.debug_struct("ExtractIf").field("peek", &peek).finish_non_exhaustive()
    };
}
