//! A set that keeps its values in order.

use super::btree_map::{self, BTreeMap};
use crate::borrow::Borrow;
use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::iter::{FusedIterator, Peekable};
use crate::ops::RangeBounds;

/// Values without repeats, in order.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BTreeSet<T> {
    map: BTreeMap<T, ()>,
}

impl<T> BTreeSet<T> {
    pub const fn new() -> Self {
        BTreeSet { map: BTreeMap::new() }
    }
    pub fn len(&self) -> usize {
        self.map.len()
    }
    pub fn is_empty(&self) -> bool {
        self.map.is_empty()
    }
    pub fn clear(&mut self) {
        self.map.clear();
    }
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: self.map.keys() }
    }
}

impl<T: Ord> BTreeSet<T> {
    pub fn contains<Q: ?Sized + Ord>(&self, value: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.map.contains_key(value)
    }

    pub fn get<Q: ?Sized + Ord>(&self, value: &Q) -> Option<&T>
    where
        T: Borrow<Q>,
    {
        Some(self.map.get_key_value(value)?.0)
    }

    pub fn insert(&mut self, value: T) -> bool {
        self.map.insert(value, ()).is_none()
    }

    pub fn replace(&mut self, value: T) -> Option<T> {
        self.map.replace_key(value, ())
    }

    pub fn remove<Q: ?Sized + Ord>(&mut self, value: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.map.remove(value).is_some()
    }

    pub fn take<Q: ?Sized + Ord>(&mut self, value: &Q) -> Option<T>
    where
        T: Borrow<Q>,
    {
        Some(self.map.remove_entry(value)?.0)
    }

    pub fn first(&self) -> Option<&T> {
        Some(self.map.first_key_value()?.0)
    }
    pub fn last(&self) -> Option<&T> {
        Some(self.map.last_key_value()?.0)
    }
    pub fn pop_first(&mut self) -> Option<T> {
        Some(self.map.pop_first()?.0)
    }
    pub fn pop_last(&mut self) -> Option<T> {
        Some(self.map.pop_last()?.0)
    }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut keep: F) {
        self.map.retain(|value, _| keep(value));
    }

    pub fn extract_if<F: FnMut(&T) -> bool, R: RangeBounds<T>>(
        &mut self,
        range: R,
        wanted: F,
    ) -> ExtractIf<'_, T, R, F> {
        ExtractIf { rest: self.map.extraction(range), wanted }
    }
    pub fn append(&mut self, other: &mut Self) {
        self.map.append(&mut other.map);
    }

    pub fn split_off<Q: ?Sized + Ord>(&mut self, value: &Q) -> Self
    where
        T: Borrow<Q>,
    {
        BTreeSet { map: self.map.split_off(value) }
    }

    pub fn range<Q: ?Sized + Ord, R: RangeBounds<Q>>(&self, range: R) -> Range<'_, T>
    where
        T: Borrow<Q>,
    {
        Range { inner: self.map.range_of::<Q, R>(range, "BTreeSet") }
    }

    pub fn difference<'a>(&'a self, other: &'a Self) -> Difference<'a, T> {
        Difference { iter: self.iter(), other }
    }

    pub fn intersection<'a>(&'a self, other: &'a Self) -> Intersection<'a, T> {
        let (smaller, larger) = if self.len() <= other.len() { (self, other) } else { (other, self) };
        Intersection { iter: smaller.iter(), other: larger }
    }

    pub fn union<'a>(&'a self, other: &'a Self) -> Union<'a, T> {
        Union { merge: Merge::new(self, other) }
    }

    pub fn symmetric_difference<'a>(&'a self, other: &'a Self) -> SymmetricDifference<'a, T> {
        SymmetricDifference { merge: Merge::new(self, other) }
    }

    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.intersection(other).next().is_none()
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        self.len() <= other.len() && self.difference(other).next().is_none()
    }

    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }
}

/// Yields a set's values.
pub struct Iter<'a, T> {
    inner: btree_map::Keys<'a, T, ()>,
}

/// Yields a set's values by value.
pub struct IntoIter<T> {
    inner: btree_map::IntoIter<T, ()>,
}

/// Yields the values that lie in a range.
pub struct Range<'a, T> {
    inner: btree_map::Range<'a, T, ()>,
}

/// Yields the values of one set that another lacks.
pub struct Difference<'a, T> {
    iter: Iter<'a, T>,
    other: &'a BTreeSet<T>,
}

/// Yields the values that two sets share.
pub struct Intersection<'a, T> {
    iter: Iter<'a, T>,
    other: &'a BTreeSet<T>,
}

/// Yields the values of either set, once each.
pub struct Union<'a, T> {
    merge: Merge<'a, T>,
}

/// Yields the values of exactly one of two sets.
pub struct SymmetricDifference<'a, T> {
    merge: Merge<'a, T>,
}

struct Merge<'a, T> {
    a: Peekable<Iter<'a, T>>,
    b: Peekable<Iter<'a, T>>,
}

impl<'a, T: Ord> Merge<'a, T> {
    fn new(a: &'a BTreeSet<T>, b: &'a BTreeSet<T>) -> Self {
        Merge { a: a.iter().peekable(), b: b.iter().peekable() }
    }

    /// The least value left, and whether both sets had it.
    fn next(&mut self) -> Option<(&'a T, bool)> {
        let order = match (self.a.peek(), self.b.peek()) {
            (Some(a), Some(b)) => T::cmp(*a, *b),
            (Some(_), None) => Ordering::Less,
            (None, _) => Ordering::Greater,
        };
        let from_b = if order.is_ge() { self.b.next() } else { None };
        let value = if order.is_le() { self.a.next() } else { from_b };
        Some((value?, order.is_eq()))
    }
}

impl<'a, T: Ord> Iterator for Difference<'a, T> {
    type Item = &'a T;

    fn next(&mut self) -> Option<&'a T> {
        self.iter.find(|value| !self.other.contains::<T>(*value))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.iter.len().saturating_sub(self.other.len()), Some(self.iter.len()))
    }
}

impl<'a, T: Ord> Iterator for Intersection<'a, T> {
    type Item = &'a T;

    fn next(&mut self) -> Option<&'a T> {
        self.iter.find(|value| self.other.contains::<T>(*value))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.iter.len()))
    }
}

impl<'a, T: Ord> Iterator for Union<'a, T> {
    type Item = &'a T;

    fn next(&mut self) -> Option<&'a T> {
        Some(self.merge.next()?.0)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (a, b) = (self.merge.a.len(), self.merge.b.len());
        (a.max(b), Some(a + b))
    }
}

impl<'a, T: Ord> Iterator for SymmetricDifference<'a, T> {
    type Item = &'a T;

    fn next(&mut self) -> Option<&'a T> {
        loop {
            if let (value, false) = self.merge.next()? {
                return Some(value);
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.merge.a.len() + self.merge.b.len()))
    }
}

wrap_iterator!(both_ways exact ['a, T] Iter<'a, T> => &'a T, |value| value);
wrap_iterator!(both_ways exact [T] IntoIter<T> => T, |pair| pair.0);
wrap_iterator!(both_ways ['a, T] Range<'a, T> => &'a T, |pair| pair.0);
clone_fields!([T] Iter<'_, T> { inner });
clone_fields!([T] Range<'_, T> { inner });
clone_fields!([T] Difference<'_, T> { iter, other });
clone_fields!([T] Intersection<'_, T> { iter, other });
clone_fields!([T] Merge<'_, T> { a, b });
clone_fields!([T] Union<'_, T> { merge });
clone_fields!([T] SymmetricDifference<'_, T> { merge });
set_operators!([T: Ord + Clone] BTreeSet<T>);
gather_with!(insert: BTreeSet<T: Ord>);
iterate_with!(iter: ['a, T] &'a BTreeSet<T> => Iter<'a, T>, &'a T);

impl<T> IntoIterator for BTreeSet<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { inner: self.map.into_iter() }
    }
}

impl<T: Ord> FromIterator<T> for BTreeSet<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        BTreeSet { map: iter.into_iter().map(|value| (value, ())).collect() }
    }
}

impl<T> Default for BTreeSet<T> {
    fn default() -> Self {
        BTreeSet::new()
    }
}

impl<T: Debug> Debug for BTreeSet<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

/// Removes and yields the values of a range that pass a test, as far as it is iterated.
pub struct ExtractIf<'a, T, R, F> {
    rest: btree_map::Extraction<'a, T, (), R>,
    wanted: F,
}

impl<T: PartialOrd, R: RangeBounds<T>, F: FnMut(&T) -> bool> Iterator for ExtractIf<'_, T, R, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        Some(self.rest.remove_next(|value, _| (self.wanted)(value))?.0)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.rest.hint()
    }
}

impl<T: PartialOrd, R: RangeBounds<T>, F: FnMut(&T) -> bool> FusedIterator for ExtractIf<'_, T, R, F> {}
impl<T: Ord> FusedIterator for Difference<'_, T> {}
impl<T: Ord> FusedIterator for Intersection<'_, T> {}
impl<T: Ord> FusedIterator for Union<'_, T> {}
impl<T: Ord> FusedIterator for SymmetricDifference<'_, T> {}

default_with! {
    [T] Iter<'_, T>: Iter { inner: Default::default() };
    [T] IntoIter<T>: IntoIter { inner: Default::default() };
    [T] Range<'_, T>: Range { inner: Default::default() };
}

debug_with! {
    [T: Debug] Iter<'_, T>: |iter, f| f.debug_tuple("Iter").field(&iter.inner).finish();
    [T: Debug, R, F] ExtractIf<'_, T, R, F>: |iter, f|
        f.debug_struct("ExtractIf").field("peek", &iter.rest.peek().map(|pair| pair.0)).finish_non_exhaustive();
}

debug_by_name!(
    IntoIter<T>,
    Range<'_, T>,
    Difference<'_, T>,
    Intersection<'_, T>,
    Union<'_, T>,
    SymmetricDifference<'_, T>
);
