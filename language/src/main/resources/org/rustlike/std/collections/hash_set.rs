//! A set that finds values by their hash, and iterates in the order of insertion.

use super::hash_map::{self, HashMap};
use crate::borrow::Borrow;
use crate::collections;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{BuildHasher, Hash, RandomState};
use crate::iter::{Chain, FusedIterator};

/// Values without repeats.
#[derive(Clone)]
pub struct HashSet<T, S = RandomState> {
    map: HashMap<T, (), S>,
}

impl<T> HashSet<T, RandomState> {
    pub fn new() -> Self {
        HashSet { map: HashMap::new() }
    }

    pub fn with_capacity(capacity: usize) -> Self {
        HashSet { map: HashMap::with_capacity(capacity) }
    }
}

impl<T, S> HashSet<T, S> {
    pub const fn with_hasher(hasher: S) -> Self {
        HashSet { map: HashMap::with_hasher(hasher) }
    }
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> Self {
        HashSet { map: HashMap::with_capacity_and_hasher(capacity, hasher) }
    }
    pub fn hasher(&self) -> &S {
        self.map.hasher()
    }
    pub fn len(&self) -> usize {
        self.map.len()
    }
    pub fn is_empty(&self) -> bool {
        self.map.is_empty()
    }
    pub fn capacity(&self) -> usize {
        self.map.capacity()
    }

    pub fn clear(&mut self) {
        self.map.clear();
    }
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: self.map.keys() }
    }
    pub fn drain(&mut self) -> Drain<'_, T> {
        Drain { inner: self.map.drain() }
    }
    pub fn extract_if<F: FnMut(&T) -> bool>(&mut self, wanted: F) -> ExtractIf<'_, T, F> {
        ExtractIf { rest: self.map.extraction(), wanted }
    }

    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut keep: F) {
        self.map.retain(|value, _| keep(value));
    }
}

impl<T: Eq + Hash, S: BuildHasher> HashSet<T, S> {
    pub fn reserve(&mut self, additional: usize) {
        self.map.reserve(additional);
    }

    pub fn shrink_to_fit(&mut self) {
        self.map.shrink_to_fit();
    }

    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.map.shrink_to(min_capacity);
    }

    pub fn try_reserve(&mut self, additional: usize) -> Result<(), collections::TryReserveError> {
        self.map.try_reserve(additional)
    }

    pub fn contains<Q: ?Sized + Hash + Eq>(&self, value: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.map.contains_key(value)
    }

    pub fn get<Q: ?Sized + Hash + Eq>(&self, value: &Q) -> Option<&T>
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

    pub fn remove<Q: ?Sized + Hash + Eq>(&mut self, value: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.map.remove(value).is_some()
    }

    pub fn take<Q: ?Sized + Hash + Eq>(&mut self, value: &Q) -> Option<T>
    where
        T: Borrow<Q>,
    {
        Some(self.map.remove_entry(value)?.0)
    }

    pub fn difference<'a>(&'a self, other: &'a Self) -> Difference<'a, T, S> {
        Difference { iter: self.iter(), other }
    }

    pub fn intersection<'a>(&'a self, other: &'a Self) -> Intersection<'a, T, S> {
        let (smaller, larger) = if self.len() <= other.len() { (self, other) } else { (other, self) };
        Intersection { iter: smaller.iter(), other: larger }
    }

    pub fn union<'a>(&'a self, other: &'a Self) -> Union<'a, T, S> {
        Union { inner: self.iter().chain(other.difference(self)) }
    }

    pub fn symmetric_difference<'a>(&'a self, other: &'a Self) -> SymmetricDifference<'a, T, S> {
        SymmetricDifference { inner: self.difference(other).chain(other.difference(self)) }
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
    inner: hash_map::Keys<'a, T, ()>,
}

/// Yields a set's values by value.
pub struct IntoIter<T> {
    inner: hash_map::IntoIter<T, ()>,
}

/// Yields the values that a set held.
pub struct Drain<'a, T> {
    inner: hash_map::Drain<'a, T, ()>,
}

/// Yields the values of one set that another lacks.
pub struct Difference<'a, T, S> {
    iter: Iter<'a, T>,
    other: &'a HashSet<T, S>,
}

/// Yields the values that two sets share.
pub struct Intersection<'a, T, S> {
    iter: Iter<'a, T>,
    other: &'a HashSet<T, S>,
}

/// Yields the values of either set, once each.
pub struct Union<'a, T, S> {
    inner: Chain<Iter<'a, T>, Difference<'a, T, S>>,
}

/// Yields the values of exactly one of two sets.
pub struct SymmetricDifference<'a, T, S> {
    inner: Chain<Difference<'a, T, S>, Difference<'a, T, S>>,
}

impl<'a, T: Eq + Hash, S: BuildHasher> Iterator for Difference<'a, T, S> {
    type Item = &'a T;

    fn next(&mut self) -> Option<&'a T> {
        self.iter.find(|value| !self.other.contains::<T>(*value))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.iter.len()))
    }
}

impl<'a, T: Eq + Hash, S: BuildHasher> Iterator for Intersection<'a, T, S> {
    type Item = &'a T;

    fn next(&mut self) -> Option<&'a T> {
        self.iter.find(|value| self.other.contains::<T>(*value))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.iter.len()))
    }
}

wrap_iterator!(exact ['a, T] Iter<'a, T> => &'a T, |value| value);
wrap_iterator!(exact [T] IntoIter<T> => T, |pair| pair.0);
wrap_iterator!(exact [T] Drain<'_, T> => T, |pair| pair.0);
wrap_iterator!(['a, T: Eq + Hash, S: BuildHasher] Union<'a, T, S> => &'a T, |value| value);
wrap_iterator!(['a, T: Eq + Hash, S: BuildHasher] SymmetricDifference<'a, T, S> => &'a T, |value| value);
clone_fields!([T] Iter<'_, T> { inner });
clone_fields!([T, S] Difference<'_, T, S> { iter, other });
clone_fields!([T, S] Intersection<'_, T, S> { iter, other });
clone_fields!([T, S] Union<'_, T, S> { inner });
clone_fields!([T, S] SymmetricDifference<'_, T, S> { inner });

/// Removes and yields the values that pass a test, as far as it is iterated.
pub struct ExtractIf<'a, T, F> {
    rest: hash_map::Extraction<'a, T, ()>,
    wanted: F,
}

impl<T, F: FnMut(&T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        Some(self.rest.remove_next(|value, _| (self.wanted)(value))?.0)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.rest.hint()
    }
}

impl<T, F: FnMut(&T) -> bool> FusedIterator for ExtractIf<'_, T, F> {}
impl<T: Eq + Hash, S: BuildHasher> FusedIterator for Difference<'_, T, S> {}
impl<T: Eq + Hash, S: BuildHasher> FusedIterator for Intersection<'_, T, S> {}

default_with! {
    [T] Iter<'_, T>: Iter { inner: Default::default() };
    [T] IntoIter<T>: IntoIter { inner: Default::default() };
}

debug_as_list! {
    [T: Debug] Iter<'_, T>: |iter| iter.clone();
    [T: Debug] IntoIter<T>: |iter| iter.inner.rest().map(|pair| pair.0);
    [T: Debug] Drain<'_, T>: |drain| drain.inner.inner.rest().map(|pair| pair.0);
    [T: Debug + Eq + Hash, S: BuildHasher] Difference<'_, T, S>: |iter| iter.clone();
    [T: Debug + Eq + Hash, S: BuildHasher] Intersection<'_, T, S>: |iter| iter.clone();
    [T: Debug + Eq + Hash, S: BuildHasher] Union<'_, T, S>: |iter| iter.clone();
    [T: Debug + Eq + Hash, S: BuildHasher] SymmetricDifference<'_, T, S>: |iter| iter.clone();
}

debug_by_name!(ExtractIf<'_, T, F>);
set_operators!([T: Eq + Hash + Clone, S: BuildHasher + Default] HashSet<T, S>);
iterate_with!(iter: ['a, T, S] &'a HashSet<T, S> => Iter<'a, T>, &'a T);

impl<T, S> IntoIterator for HashSet<T, S> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { inner: self.map.into_iter() }
    }
}

impl<T, S: Default> Default for HashSet<T, S> {
    fn default() -> Self {
        HashSet::with_hasher(S::default())
    }
}

impl<T: Debug, S> Debug for HashSet<T, S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

impl<T: Eq + Hash, S: BuildHasher> PartialEq for HashSet<T, S> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.is_subset(other)
    }
}

impl<T: Eq + Hash, S: BuildHasher> Eq for HashSet<T, S> {}

impl<T: Eq + Hash, S: BuildHasher> Extend<T> for HashSet<T, S> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        for value in iter {
            self.insert(value);
        }
    }
}

impl<'a, T: 'a + Eq + Hash + Copy, S: BuildHasher> Extend<&'a T> for HashSet<T, S> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
        for value in iter {
            self.insert(*value);
        }
    }
}

impl<T: Eq + Hash, S: BuildHasher + Default> FromIterator<T> for HashSet<T, S> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        let mut set = HashSet::with_hasher(S::default());
        Extend::<T>::extend(&mut set, iter);
        set
    }
}

impl<T: Eq + Hash, const N: usize> From<[T; N]> for HashSet<T, RandomState> {
    fn from(values: [T; N]) -> Self {
        Self::from_iter(values)
    }
}
