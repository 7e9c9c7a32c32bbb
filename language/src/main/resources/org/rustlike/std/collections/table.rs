//! The hash table under `HashMap`: pairs in the order of their insertion, and an index into them.

use crate::borrow::Borrow;
use crate::hash::{BuildHasher, Hash, Hasher, QuickHasher, RandomState};
use crate::intrinsics::{self as raw, Array};

/// Set in every hash, so that 0 can mean "no pair".
const PRESENT: u32 = 1 << 31;

/// The index has two slots for each pair, and is one array.
pub(super) const MAX_CAPACITY: usize = 1 << 30;

/// Pairs at numbered places. A removal leaves a gap, which stays until the places run out.
pub(super) struct Table<K, V> {
    keys: Array<K>,
    values: Array<V>,
    /// Each place's hash, or 0 if it is empty.
    hashes: Array<u32>,
    /// Open addressing, at most half full. A slot is 0, or a hash above a place.
    slots: Array<u64>,
    /// The places before `first`, and from `end` on, are empty.
    first: usize,
    end: usize,
    len: usize,
}

impl<K, V> Table<K, V> {
    pub(super) const fn new() -> Self {
        Table {
            keys: raw::array_empty(),
            values: raw::array_empty(),
            hashes: raw::array_empty(),
            slots: raw::array_empty(),
            first: 0,
            end: 0,
            len: 0,
        }
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    pub(super) fn capacity(&self) -> usize {
        raw::array_capacity(&self.hashes)
    }

    pub(super) fn key<'a>(&self, place: usize) -> &'a K {
        raw::array_ref(&self.keys, place)
    }

    pub(super) fn value<'a>(&self, place: usize) -> &'a V {
        raw::array_ref(&self.values, place)
    }

    pub(super) fn value_mut<'a>(&self, place: usize) -> &'a mut V {
        raw::array_mut(&self.values, place)
    }

    pub(super) fn replace_key(&mut self, place: usize, key: K) -> K {
        raw::replace(raw::array_mut(&self.keys, place), key)
    }

    fn hash_at(&self, place: usize) -> u32 {
        *raw::array_ref(&self.hashes, place)
    }

    fn mask(&self) -> usize {
        raw::wrapping_sub(raw::array_capacity(&self.slots), 1)
    }

    #[inline]
    pub(super) fn find<Q: ?Sized + Eq>(&self, hash: u32, key: &Q) -> Option<usize>
    where
        K: Borrow<Q>,
    {
        if self.len == 0 {
            return None;
        }
        let mask = self.mask();
        let mut at = hash as usize & mask;
        loop {
            let slot = *raw::array_ref(&self.slots, at);
            if slot == 0 {
                return None;
            }
            let place = slot as u32 as usize;
            if (slot >> 32) as u32 == hash && *key == *<K as Borrow<Q>>::borrow(self.key(place)) {
                return Some(place);
            }
            at = raw::wrapping_add(at, 1) & mask;
        }
    }

    /// Adds a pair whose key is not there yet, and gives its place.
    pub(super) fn insert(&mut self, hash: u32, key: K, value: V) -> usize {
        if self.end == self.capacity() {
            self.make_room();
        }
        let place = self.end;
        raw::array_put(&self.keys, place, key);
        raw::array_put(&self.values, place, value);
        raw::array_put(&self.hashes, place, hash);
        self.index(hash, place);
        self.end = place + 1;
        self.len += 1;
        place
    }

    #[inline]
    fn index(&self, hash: u32, place: usize) {
        let mask = self.mask();
        let mut at = hash as usize & mask;
        while *raw::array_ref(&self.slots, at) != 0 {
            at = raw::wrapping_add(at, 1) & mask;
        }
        raw::array_put(&self.slots, at, (hash as u64) << 32 | place as u64);
    }

    pub(super) fn remove(&mut self, place: usize) -> (K, V) {
        self.unindex(place);
        self.take(place)
    }

    /// Moves a pair out, and leaves the index for the caller to mend or discard.
    pub(super) fn take(&mut self, place: usize) -> (K, V) {
        raw::array_put(&self.hashes, place, 0);
        self.len -= 1;
        while self.first < self.end && self.hash_at(self.first) == 0 {
            self.first += 1;
        }
        (raw::array_take(&self.keys, place), raw::array_take(&self.values, place))
    }

    /// Empties a place's slot, and moves back the later slots that would no longer be found.
    fn unindex(&self, place: usize) {
        let mask = self.mask();
        let mut hole = self.hash_at(place) as usize & mask;
        while *raw::array_ref(&self.slots, hole) as u32 as usize != place {
            hole = (hole + 1) & mask;
        }
        let mut at = (hole + 1) & mask;
        loop {
            let slot = *raw::array_ref(&self.slots, at);
            if slot == 0 {
                return raw::array_put(&self.slots, hole, 0);
            }
            if at.wrapping_sub((slot >> 32) as usize) & mask >= at.wrapping_sub(hole) & mask {
                raw::array_put(&self.slots, hole, slot);
                hole = at;
            }
            at = (at + 1) & mask;
        }
    }

    #[cold]
    fn make_room(&mut self) {
        let capacity = self.capacity();
        self.rebuild(if self.len < capacity / 2 { capacity } else { (capacity * 2).max(4) });
    }

    pub(super) fn reserve(&mut self, additional: usize) {
        if additional > self.capacity() - self.len {
            self.rebuild(self.len.saturating_add(additional).max(self.capacity() * 2));
        }
    }

    /// Closes the gaps, and makes room for `capacity` pairs.
    pub(super) fn rebuild(&mut self, capacity: usize) {
        if capacity > MAX_CAPACITY {
            raw::panic("Hash table capacity overflow");
        }
        self.slots = raw::array_new((capacity * 2).next_power_of_two());
        let mut filled = 0;
        for place in self.first..self.end {
            let hash = self.hash_at(place);
            if hash == 0 {
                continue;
            }
            if place != filled {
                raw::array_put(&self.keys, filled, raw::array_take(&self.keys, place));
                raw::array_put(&self.values, filled, raw::array_take(&self.values, place));
                raw::array_put(&self.hashes, filled, hash);
                raw::array_put(&self.hashes, place, 0);
            }
            self.index(hash, filled);
            filled += 1;
        }
        self.first = 0;
        self.end = filled;
        raw::array_resize(&mut self.keys, capacity);
        raw::array_resize(&mut self.values, capacity);
        raw::array_resize(&mut self.hashes, capacity);
    }

    pub(super) fn clear(&mut self) {
        if self.len > 0 {
            raw::slice_fill(raw::array_slice(&self.slots, 0, self.mask() + 1), &0);
        }
        while self.len > 0 {
            self.take(self.first);
        }
        self.first = 0;
        self.end = 0;
    }

    pub(super) fn cursor(&self) -> Cursor {
        Cursor { place: self.first, left: self.len }
    }
}

impl<K: Clone, V: Clone> Clone for Table<K, V> {
    fn clone(&self) -> Self {
        let mut copy = Table::new();
        copy.reserve(self.len);
        let mut cursor = self.cursor();
        while let Some(place) = cursor.next(self) {
            copy.insert(self.hash_at(place), K::clone(self.key(place)), V::clone(self.value(place)));
        }
        copy
    }
}

// Each value is dropped right after its key. The arrays alone would drop all keys first.
#[may_dangle]
impl<K, V> Drop for Table<K, V> {
    fn drop(&mut self) {
        if raw::needs_drop::<K>() && raw::needs_drop::<V>() {
            let mut cursor = self.cursor();
            while let Some(place) = cursor.next(self) {
                drop((raw::array_take(&self.keys, place), raw::array_take(&self.values, place)));
            }
        }
    }
}

/// Walks the filled places in order.
#[derive(Clone)]
pub(super) struct Cursor {
    place: usize,
    pub(super) left: usize,
}

impl Cursor {
    #[inline]
    pub(super) fn next<K, V>(&mut self, table: &Table<K, V>) -> Option<usize> {
        if self.left == 0 {
            return None;
        }
        let mut place = self.place;
        while table.hash_at(place) == 0 {
            place += 1;
        }
        self.place = place + 1;
        self.left -= 1;
        Some(place)
    }
}

/// The hash that a table files `key` under. No program can see which hasher `RandomState` stands for
/// here, so it stands for a fast one.
#[inline]
pub(super) fn hash_of<Q: ?Sized + Hash, S: BuildHasher>(state: &S, key: &Q) -> u32 {
    let hash = if raw::same_type::<S, RandomState>() {
        let mut hasher = QuickHasher::new();
        Q::hash(key, &mut hasher);
        hasher.finish()
    } else {
        state.hash_one(key)
    };
    (raw::wrapping_mul(hash ^ (hash >> 32), 0xD6E8_FEB8_6659_FD93) >> 32) as u32 | PRESENT
}
