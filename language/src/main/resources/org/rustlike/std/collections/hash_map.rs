//! A map that finds keys by their hash, and iterates in the order of insertion.

mod iter;

pub(super) use self::iter::Extraction;
pub use self::iter::{
    Drain, ExtractIf, IntoIter, IntoKeys, IntoValues, Iter, IterMut, Keys, Values, ValuesMut,
};
pub use crate::hash::{DefaultHasher, RandomState};

use super::table::{hash_of, Table, MAX_CAPACITY};
use crate::collections;

use crate::borrow::Borrow;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{BuildHasher, Hash};

use crate::marker::PhantomData;
use crate::mem;
use crate::ops::Index;

/// Values by key.
#[derive(Clone)]
pub struct HashMap<K, V, S = RandomState> {
    table: Table<K, V>,
    hasher: S,
}

impl<K, V> HashMap<K, V, RandomState> {
    pub fn new() -> Self {
        HashMap::with_hasher(RandomState::new())
    }

    pub fn with_capacity(capacity: usize) -> Self {
        HashMap::with_capacity_and_hasher(capacity, RandomState::new())
    }
}

impl<K, V, S> HashMap<K, V, S> {
    pub const fn with_hasher(hasher: S) -> Self {
        HashMap { table: Table::new(), hasher }
    }

    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> Self {
        let mut map = HashMap::with_hasher(hasher);
        map.table.reserve(capacity);
        map
    }

    pub fn hasher(&self) -> &S {
        &self.hasher
    }
    pub fn len(&self) -> usize {
        self.table.len()
    }
    pub fn is_empty(&self) -> bool {
        self.table.len() == 0
    }
    pub fn capacity(&self) -> usize {
        self.table.capacity()
    }

    pub fn clear(&mut self) {
        self.table.clear();
    }
    pub fn iter(&self) -> Iter<'_, K, V> {
        Iter { table: &self.table, cursor: self.table.cursor() }
    }
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> {
        IterMut { inner: self.iter(), values: PhantomData }
    }
    pub fn keys(&self) -> Keys<'_, K, V> {
        Keys { inner: self.iter() }
    }
    pub fn values(&self) -> Values<'_, K, V> {
        Values { inner: self.iter() }
    }
    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> {
        ValuesMut { inner: self.iter_mut() }
    }
    pub fn into_keys(self) -> IntoKeys<K, V> {
        IntoKeys { inner: self.into_iter() }
    }
    pub fn into_values(self) -> IntoValues<K, V> {
        IntoValues { inner: self.into_iter() }
    }

    pub fn drain(&mut self) -> Drain<'_, K, V> {
        let mut emptied = Table::new();
        emptied.reserve(self.capacity());
        Drain { inner: IntoIter::over(mem::replace(&mut self.table, emptied)), map: PhantomData }
    }

    pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, mut keep: F) {
        self.extract_if(|key, value| !keep(key, value)).for_each(drop);
    }

    pub fn extract_if<F: FnMut(&K, &mut V) -> bool>(&mut self, wanted: F) -> ExtractIf<'_, K, V, F> {
        ExtractIf { rest: self.extraction(), wanted }
    }

    pub(super) fn extraction(&mut self) -> Extraction<'_, K, V> {
        Extraction { cursor: self.table.cursor(), table: &mut self.table }
    }
}

impl<K: Eq + Hash, V, S: BuildHasher> HashMap<K, V, S> {
    pub fn reserve(&mut self, additional: usize) {
        self.table.reserve(additional);
    }

    pub fn shrink_to_fit(&mut self) {
        self.shrink_to(0);
    }

    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.table.rebuild(min_capacity.clamp(self.len(), self.capacity()));
    }

    pub fn try_reserve(&mut self, additional: usize) -> Result<(), collections::TryReserveError> {
        // A pair is counted with its hash, so that a set of values without size has a limit too.
        collections::TryReserveError::check_within::<(K, V, u32)>(self.len(), additional, MAX_CAPACITY)?;
        self.reserve(additional);
        Ok(())
    }

    /// Gives the key that was there, if one was. The pair keeps its turn in the order.
    pub(super) fn replace_key(&mut self, key: K, value: V) -> Option<K> {
        let hash = hash_of(&self.hasher, &key);
        match self.table.find::<K>(hash, &key) {
            Some(place) => Some(self.table.replace_key(place, key)),
            None => {
                self.table.insert(hash, key, value);
                None
            }
        }
    }

    #[inline]
    fn place_of<Q: ?Sized + Hash + Eq>(&self, key: &Q) -> Option<usize>
    where
        K: Borrow<Q>,
    {
        self.table.find(hash_of(&self.hasher, key), key)
    }

    pub fn get<Q: ?Sized + Hash + Eq>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        Some(self.table.value(self.place_of(key)?))
    }

    pub fn get_mut<Q: ?Sized + Hash + Eq>(&mut self, key: &Q) -> Option<&mut V>
    where
        K: Borrow<Q>,
    {
        Some(self.table.value_mut(self.place_of(key)?))
    }

    pub fn get_key_value<Q: ?Sized + Hash + Eq>(&self, key: &Q) -> Option<(&K, &V)>
    where
        K: Borrow<Q>,
    {
        let place = self.place_of(key)?;
        Some((self.table.key(place), self.table.value(place)))
    }

    pub unsafe fn get_disjoint_unchecked_mut<Q: ?Sized + Hash + Eq, const N: usize>(
        &mut self,
        keys: [&Q; N],
    ) -> [Option<&mut V>; N]
    where
        K: Borrow<Q>,
    {
        if (0..N).any(|at| keys[..at].contains(&keys[at]) && self.contains_key(keys[at])) {
            crate::intrinsics::undefined("`get_disjoint_unchecked_mut` is given one key twice");
        }
        self.get_disjoint_mut(keys)
    }

    pub fn get_disjoint_mut<Q: ?Sized + Hash + Eq, const N: usize>(
        &mut self,
        keys: [&Q; N],
    ) -> [Option<&mut V>; N]
    where
        K: Borrow<Q>,
    {
        let places = keys.map(|key| self.place_of(key));
        for index in 0..N {
            assert!(
                places[index].is_none() || !places[..index].contains(&places[index]),
                "duplicate keys found"
            );
        }
        places.map(|place| Some(self.table.value_mut(place?)))
    }

    pub fn contains_key<Q: ?Sized + Hash + Eq>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.place_of(key).is_some()
    }

    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        let hash = hash_of(&self.hasher, &key);
        if let Some(place) = self.table.find::<K>(hash, &key) {
            return Some(mem::replace(self.table.value_mut(place), value));
        }
        self.table.insert(hash, key, value);
        None
    }

    pub fn remove<Q: ?Sized + Hash + Eq>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        Some(self.remove_entry(key)?.1)
    }

    pub fn remove_entry<Q: ?Sized + Hash + Eq>(&mut self, key: &Q) -> Option<(K, V)>
    where
        K: Borrow<Q>,
    {
        let place = self.place_of(key)?;
        Some(self.table.remove(place))
    }

    #[inline]
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
        let hash = hash_of(&self.hasher, &key);
        match self.table.find::<K>(hash, &key) {
            Some(place) => Entry::Occupied(OccupiedEntry { store: &mut self.table, place }),
            None => Entry::Vacant(VacantEntry { store: &mut self.table, vacancy: hash, key }),
        }
    }
}

map_entries!(Table, u32, finish_non_exhaustive);
impl<K, V, S> IntoIterator for HashMap<K, V, S> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V>;

    fn into_iter(self) -> IntoIter<K, V> {
        IntoIter::over(self.table)
    }
}

iterate_with!(iter: ['a, K, V, S] &'a HashMap<K, V, S> => Iter<'a, K, V>, (&'a K, &'a V));
iterate_with!(iter_mut: ['a, K, V, S] &'a mut HashMap<K, V, S> => IterMut<'a, K, V>, (&'a K, &'a mut V));

impl<K, V, S: Default> Default for HashMap<K, V, S> {
    fn default() -> Self {
        HashMap::with_hasher(S::default())
    }
}

impl<K: Debug, V: Debug, S> Debug for HashMap<K, V, S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

impl<K: Eq + Hash, V: PartialEq, S: BuildHasher> PartialEq for HashMap<K, V, S> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len()
            && self.iter().all(|(key, value)| other.get::<K>(key).is_some_and(|found| *value == *found))
    }
}

impl<K: Eq + Hash, V: Eq, S: BuildHasher> Eq for HashMap<K, V, S> {}

impl<K: Eq + Hash + Borrow<Q>, Q: ?Sized + Eq + Hash, V, S: BuildHasher> Index<&Q> for HashMap<K, V, S> {
    type Output = V;

    fn index(&self, key: &Q) -> &V {
        self.get(key).expect("no entry found for key")
    }
}

impl<K: Eq + Hash, V, S: BuildHasher> Extend<(K, V)> for HashMap<K, V, S> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, iter: I) {
        for (key, value) in iter {
            self.insert(key, value);
        }
    }
}

impl<'a, K: Eq + Hash + Copy, V: Copy, S: BuildHasher> Extend<(&'a K, &'a V)> for HashMap<K, V, S> {
    fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, iter: I) {
        for (key, value) in iter {
            self.insert(*key, *value);
        }
    }
}

impl<K: Eq + Hash, V, S: BuildHasher + Default> FromIterator<(K, V)> for HashMap<K, V, S> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(iter: I) -> Self {
        let mut map = HashMap::with_hasher(S::default());
        Extend::<(K, V)>::extend(&mut map, iter);
        map
    }
}

impl<K: Eq + Hash, V, const N: usize> From<[(K, V); N]> for HashMap<K, V, RandomState> {
    fn from(pairs: [(K, V); N]) -> Self {
        Self::from_iter(pairs)
    }
}
