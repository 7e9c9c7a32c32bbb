//! The B-tree under `BTreeMap`. Its nodes are runs of places in arrays, so that keys and values stay unboxed.
//! This file finds and walks; its child `balance` adds and removes.

#[impls]
mod balance;

use crate::borrow::Borrow;
use crate::cmp::Ordering;
use crate::intrinsics::{self as raw, wrapping_add as add, Array};
use crate::ops::{Bound, RangeBounds};

/// The places of one node. Its last place is filled only for the moment before the node is split.
const WIDTH: usize = 16;

/// The root is always the first node. It is nobody's child, so a leaf's children all have this number.
const ROOT: usize = 0;

/// Before the first pair, or after the last.
const NOWHERE: usize = usize::MAX;

// A node's links: how many pairs it has, its parent, which of the parent's children it is, then its own.
const LEN: usize = 0;
const PARENT: usize = 1;
const RANK: usize = 2;
const CHILDREN: usize = 3;
const LINKS: usize = CHILDREN + WIDTH + 1;

/// The place in a leaf that a new pair would take, before the pair that is there.
#[derive(Clone, Copy)]
pub(super) struct Vacancy(usize);

/// A pair keeps its place only until the tree next changes.
pub(super) struct Tree<K, V> {
    keys: Array<K>,
    values: Array<V>,
    links: Array<u32>,
    /// How many nodes the arrays hold, in use or not.
    nodes: usize,
    /// The first of the nodes out of use, which are chained by `PARENT`; `ROOT` for none.
    free: usize,
    len: usize,
    /// The place of one pair, kept true while pairs move.
    followed: usize,
}

fn place_in(node: usize, index: usize) -> usize {
    raw::wrapping_mul(node, WIDTH) | index
}

fn node_and_index(place: usize) -> (usize, usize) {
    (place / WIDTH, place % WIDTH)
}

impl<K, V> Tree<K, V> {
    pub(super) const fn new() -> Self {
        Tree {
            keys: raw::array_empty(),
            values: raw::array_empty(),
            links: raw::array_empty(),
            nodes: 0,
            free: ROOT,
            len: 0,
            followed: NOWHERE,
        }
    }

    pub(super) const fn len(&self) -> usize {
        self.len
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

    fn take(&self, place: usize) -> (K, V) {
        (raw::array_take(&self.keys, place), raw::array_take(&self.values, place))
    }

    fn get(&self, node: usize, link: usize) -> usize {
        *raw::array_ref(&self.links, add(raw::wrapping_mul(node, LINKS), link)) as usize
    }

    fn child(&self, node: usize, rank: usize) -> usize {
        self.get(node, add(CHILDREN, rank))
    }

    #[inline]
    pub(super) fn search<Q: ?Sized + Ord>(&self, key: &Q) -> Result<usize, Vacancy>
    where
        K: Borrow<Q>,
    {
        if self.len == 0 {
            return Err(Vacancy(0));
        }
        let mut node = ROOT;
        loop {
            let first = place_in(node, 0);
            let (mut low, mut high) = (first, add(first, self.get(node, LEN)));
            while low < high {
                let middle = add(low, high) >> 1;
                match Q::cmp(key, <K as Borrow<Q>>::borrow(self.key(middle))) {
                    Ordering::Less => high = middle,
                    Ordering::Greater => low = add(middle, 1),
                    Ordering::Equal => return Ok(middle),
                }
            }
            node = self.child(node, low % WIDTH);
            if node == ROOT {
                return Err(Vacancy(low));
            }
        }
    }

    pub(super) fn first(&self) -> Option<usize> {
        if self.len == 0 {
            None
        } else {
            Some(self.first_below(ROOT))
        }
    }

    pub(super) fn last(&self) -> Option<usize> {
        if self.len == 0 {
            None
        } else {
            Some(self.last_below(ROOT))
        }
    }

    fn first_below(&self, mut node: usize) -> usize {
        while self.child(node, 0) != ROOT {
            node = self.child(node, 0);
        }
        place_in(node, 0)
    }

    fn last_below(&self, mut node: usize) -> usize {
        while self.child(node, 0) != ROOT {
            node = self.child(node, self.get(node, LEN));
        }
        place_in(node, self.get(node, LEN) - 1)
    }

    fn after(&self, place: usize) -> usize {
        match self.child(place / WIDTH, add(place % WIDTH, 1)) {
            ROOT => self.after_vacancy(Vacancy(add(place, 1))),
            child => self.first_below(child),
        }
    }

    fn before(&self, place: usize) -> usize {
        match self.child(place / WIDTH, place % WIDTH) {
            ROOT => self.before_vacancy(Vacancy(place)),
            child => self.last_below(child),
        }
    }

    fn after_vacancy(&self, vacancy: Vacancy) -> usize {
        let (mut node, mut index) = node_and_index(vacancy.0);
        while index == self.get(node, LEN) {
            if node == ROOT {
                return NOWHERE;
            }
            (node, index) = (self.get(node, PARENT), self.get(node, RANK));
        }
        place_in(node, index)
    }

    fn before_vacancy(&self, vacancy: Vacancy) -> usize {
        let (mut node, mut index) = node_and_index(vacancy.0);
        while index == 0 {
            if node == ROOT {
                return NOWHERE;
            }
            (node, index) = (self.get(node, PARENT), self.get(node, RANK));
        }
        place_in(node, index - 1)
    }

    /// The first pair that a lower bound allows.
    pub(super) fn first_from<Q: ?Sized + Ord>(&self, bound: Bound<&Q>) -> Option<usize>
    where
        K: Borrow<Q>,
    {
        let first = self.first()?;
        somewhere(match bound.map(|key| self.search(key)) {
            Bound::Unbounded => first,
            Bound::Included(Ok(place)) => place,
            Bound::Excluded(Ok(place)) => self.after(place),
            Bound::Included(Err(vacancy)) | Bound::Excluded(Err(vacancy)) => self.after_vacancy(vacancy),
        })
    }

    /// The last pair that an upper bound allows.
    fn last_until<Q: ?Sized + Ord>(&self, bound: Bound<&Q>) -> Option<usize>
    where
        K: Borrow<Q>,
    {
        let last = self.last()?;
        somewhere(match bound.map(|key| self.search(key)) {
            Bound::Unbounded => last,
            Bound::Included(Ok(place)) => place,
            Bound::Excluded(Ok(place)) => self.before(place),
            Bound::Included(Err(vacancy)) | Bound::Excluded(Err(vacancy)) => self.before_vacancy(vacancy),
        })
    }

    pub(super) fn successor(&self, place: usize) -> Option<usize> {
        somewhere(self.after(place))
    }

    pub(super) fn all(&self) -> Cursor {
        Cursor { front: self.first().unwrap_or(NOWHERE), back: self.last().unwrap_or(NOWHERE) }
    }

    /// `owner` is the type that a panic names.
    pub(super) fn range<Q: ?Sized + Ord, R: RangeBounds<Q>>(&self, range: &R, owner: &str) -> Cursor
    where
        K: Borrow<Q>,
    {
        match (range.start_bound(), range.end_bound()) {
            _ if self.nodes == 0 => {}
            (Bound::Excluded(start), Bound::Excluded(end)) if *start == *end => {
                panic!("range start and end are equal and excluded in {owner}")
            }
            (
                Bound::Included(start) | Bound::Excluded(start),
                Bound::Included(end) | Bound::Excluded(end),
            ) if *start > *end => {
                panic!("range start is greater than range end in {owner}")
            }
            _ => {}
        }
        match (self.first_from(range.start_bound()), self.last_until(range.end_bound())) {
            (Some(front), Some(back)) if self.after(back) != front => Cursor { front, back },
            _ => Cursor { front: NOWHERE, back: NOWHERE },
        }
    }

    /// Moves every pair out, in order.
    pub(super) fn into_pairs(mut self) -> Vec<(K, V)> {
        let mut pairs = Vec::with_capacity(self.len);
        let mut cursor = self.all();
        while let Some(place) = cursor.next(&self) {
            pairs.push(self.take(place));
        }
        self.len = 0;
        pairs
    }

    /// Moves the pairs from `place` on into a tree of their own. Only those of the smaller side really move.
    pub(super) fn split_off(&mut self, place: usize) -> Self {
        let (mut low, mut high, mut count) = (self.before(place), place, 0);
        while low != NOWHERE && high != NOWHERE {
            (low, high, count) = (self.before(low), self.after(high), count + 1);
        }
        let mut next = if high == NOWHERE { place } else { self.first_below(ROOT) };
        let mut moved = Tree::new();
        for _ in 0..count {
            let (key, value) = self.remove(next);
            next = self.followed;
            moved.push(key, value);
        }
        if high != NOWHERE {
            raw::swap(self, &mut moved);
        }
        moved
    }

    /// Adds a pair whose key is greater than all others.
    pub(super) fn push(&mut self, key: K, value: V) {
        self.insert(Vacancy(self.last().map_or(0, |last| last + 1)), key, value);
    }

    /// As `remove`, and gives the new place of the pair that came next.
    pub(super) fn remove_and_advance(&mut self, place: usize) -> ((K, V), Option<usize>) {
        (self.remove(place), somewhere(self.followed))
    }
}

fn somewhere(place: usize) -> Option<usize> {
    if place == NOWHERE {
        None
    } else {
        Some(place)
    }
}

impl<K: Clone, V: Clone> Clone for Tree<K, V> {
    fn clone(&self) -> Self {
        let mut copy = Tree::new();
        let mut cursor = self.all();
        while let Some(place) = cursor.next(self) {
            copy.push(K::clone(self.key(place)), V::clone(self.value(place)));
        }
        copy
    }
}

// Pairs are dropped in the order of their keys, not of their places.
#[may_dangle]
impl<K, V> Drop for Tree<K, V> {
    fn drop(&mut self) {
        let mut cursor = self.all();
        while let Some(place) = cursor.next(self) {
            self.take(place);
        }
    }
}

/// Walks the pairs from `front` to `back`, both included; it is finished once `front` is `NOWHERE`.
#[derive(Clone)]
pub(super) struct Cursor {
    front: usize,
    back: usize,
}

impl Cursor {
    pub(super) fn next<K, V>(&mut self, tree: &Tree<K, V>) -> Option<usize> {
        let place = somewhere(self.front)?;
        self.front = if place == self.back { NOWHERE } else { tree.after(place) };
        Some(place)
    }

    pub(super) fn next_back<K, V>(&mut self, tree: &Tree<K, V>) -> Option<usize> {
        let place = self.back;
        if somewhere(self.front)? == place {
            self.front = NOWHERE
        } else {
            self.back = tree.before(place)
        }
        Some(place)
    }
}
