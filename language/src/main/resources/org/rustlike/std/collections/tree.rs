//! The search tree under `BTreeMap`: an AVL tree whose nodes are places in arrays, so that keys and
//! values stay unboxed and a node keeps its number for as long as it lives.

use crate::borrow::Borrow;
use crate::cmp::Ordering;
use crate::intrinsics::{self as raw, Array};
use crate::ops::{Bound, RangeBounds};

/// No node. It has links all the same: its height is 0, and its left child is the root.
const NIL: usize = 0;

// A node's four links. The other side is `side ^ 1`.
pub(super) const LEFT: usize = 0;
pub(super) const RIGHT: usize = 1;
const PARENT: usize = 2;
const HEIGHT: usize = 3;

/// Where a new leaf would hang.
#[derive(Clone, Copy)]
pub(super) struct Vacancy {
    parent: usize,
    side: usize,
}

pub(super) struct Tree<K, V> {
    keys: Array<K>,
    values: Array<V>,
    links: Array<u32>,
    /// The first of the removed nodes, which are chained by `PARENT`.
    free: usize,
    len: usize,
}

impl<K, V> Tree<K, V> {
    pub(super) const fn new() -> Self {
        Tree {
            keys: raw::array_empty(),
            values: raw::array_empty(),
            links: raw::array_empty(),
            free: NIL,
            len: 0,
        }
    }

    pub(super) const fn len(&self) -> usize {
        self.len
    }

    pub(super) fn key<'a>(&self, node: usize) -> &'a K {
        raw::array_ref(&self.keys, node)
    }

    pub(super) fn value<'a>(&self, node: usize) -> &'a V {
        raw::array_ref(&self.values, node)
    }

    pub(super) fn value_mut<'a>(&self, node: usize) -> &'a mut V {
        raw::array_mut(&self.values, node)
    }

    pub(super) fn overwrite(&mut self, node: usize, key: K, value: V) {
        *raw::array_mut(&self.keys, node) = key;
        *self.value_mut(node) = value;
    }

    fn get(&self, node: usize, link: usize) -> usize {
        *raw::array_ref(&self.links, raw::wrapping_shl(node, 2) | link) as usize
    }

    fn set(&self, node: usize, link: usize, to: usize) {
        raw::array_put(&self.links, raw::wrapping_shl(node, 2) | link, to as u32)
    }

    fn root(&self) -> usize {
        if self.len == 0 {
            NIL
        } else {
            self.get(NIL, LEFT)
        }
    }

    #[inline]
    pub(super) fn search<Q: ?Sized + Ord>(&self, key: &Q) -> Result<usize, Vacancy>
    where
        K: Borrow<Q>,
    {
        let (mut parent, mut side, mut node) = (NIL, LEFT, self.root());
        while node != NIL {
            side = match Q::cmp(key, <K as Borrow<Q>>::borrow(self.key(node))) {
                Ordering::Less => LEFT,
                Ordering::Greater => RIGHT,
                Ordering::Equal => return Ok(node),
            };
            parent = node;
            node = self.get(node, side);
        }
        Err(Vacancy { parent, side })
    }

    /// The first or the last node.
    pub(super) fn end(&self, side: usize) -> Option<usize> {
        if self.len == 0 {
            None
        } else {
            Some(self.outermost(self.root(), side))
        }
    }

    fn outermost(&self, mut node: usize, side: usize) -> usize {
        while self.get(node, side) != NIL {
            node = self.get(node, side);
        }
        node
    }

    /// The node before or after this one, in the order of keys.
    fn neighbour(&self, mut node: usize, side: usize) -> usize {
        if self.get(node, side) != NIL {
            return self.outermost(self.get(node, side), side ^ 1);
        }
        loop {
            let parent = self.get(node, PARENT);
            if parent == NIL || self.get(parent, side) != node {
                return parent;
            }
            node = parent;
        }
    }

    /// The outermost node on `side` that lies within `bound`.
    fn edge<Q: ?Sized + Ord>(&self, bound: Bound<&Q>, side: usize) -> usize
    where
        K: Borrow<Q>,
    {
        let (key, included) = match bound {
            Bound::Included(key) => (key, true),
            Bound::Excluded(key) => (key, false),
            Bound::Unbounded => return self.end(side).unwrap_or(NIL),
        };
        match self.search(key) {
            Ok(node) if included => node,
            Ok(node) => self.neighbour(node, side ^ 1),
            Err(vacancy) if vacancy.parent == NIL || vacancy.side == side => vacancy.parent,
            Err(vacancy) => self.neighbour(vacancy.parent, side ^ 1),
        }
    }

    pub(super) fn all(&self) -> Cursor {
        Cursor { front: self.end(LEFT).unwrap_or(NIL), back: self.end(RIGHT).unwrap_or(NIL) }
    }

    pub(super) fn range<Q: ?Sized + Ord, R: RangeBounds<Q>>(&self, range: &R, owner: &str) -> Cursor
    where
        K: Borrow<Q>,
    {
        match (range.start_bound(), range.end_bound()) {
            _ if self.len == 0 => {}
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
        let (front, back) = (self.edge(range.start_bound(), LEFT), self.edge(range.end_bound(), RIGHT));
        let is_empty = front == NIL || back == NIL || self.neighbour(back, RIGHT) == front;
        Cursor { front: if is_empty { NIL } else { front }, back }
    }

    pub(super) fn insert(&mut self, vacancy: Vacancy, key: K, value: V) -> usize {
        self.len += 1;
        let node = if self.free == NIL { self.len } else { self.free };
        if self.free != NIL {
            self.free = self.get(node, PARENT);
        } else if node >= raw::array_capacity(&self.keys) {
            self.grow();
        }
        raw::array_put(&self.keys, node, key);
        raw::array_put(&self.values, node, value);
        self.set(node, LEFT, NIL);
        self.set(node, RIGHT, NIL);
        self.set(node, HEIGHT, 1);
        self.attach(vacancy.parent, vacancy.side, node);
        self.rebalance(vacancy.parent);
        node
    }

    #[cold]
    fn grow(&mut self) {
        let capacity = (self.len * 2).max(4);
        raw::array_resize(&mut self.keys, capacity);
        raw::array_resize(&mut self.values, capacity);
        raw::array_resize(&mut self.links, capacity * 4);
    }

    pub(super) fn remove(&mut self, node: usize) -> (K, V) {
        let (left, right) = (self.get(node, LEFT), self.get(node, RIGHT));
        if left == NIL || right == NIL {
            self.replace_child(node, left | right);
            self.rebalance(self.get(node, PARENT));
        } else {
            let heir = self.outermost(right, LEFT);
            let shortened = if heir == right { heir } else { self.get(heir, PARENT) };
            self.replace_child(heir, self.get(heir, RIGHT));
            self.attach(heir, LEFT, left);
            self.attach(heir, RIGHT, self.get(node, RIGHT));
            self.set(heir, HEIGHT, self.get(node, HEIGHT));
            self.replace_child(node, heir);
            self.rebalance(shortened);
        }
        self.set(node, PARENT, self.free);
        self.free = node;
        self.len -= 1;
        (raw::array_take(&self.keys, node), raw::array_take(&self.values, node))
    }

    fn attach(&self, parent: usize, side: usize, child: usize) {
        self.set(parent, side, child);
        self.set(child, PARENT, parent);
    }

    /// Hangs `new` where `old` hangs.
    fn replace_child(&self, old: usize, new: usize) {
        let parent = self.get(old, PARENT);
        self.attach(parent, if self.get(parent, RIGHT) == old { RIGHT } else { LEFT }, new);
    }

    fn height_below(&self, node: usize, side: usize) -> usize {
        self.get(self.get(node, side), HEIGHT)
    }

    fn update_height(&self, node: usize) {
        self.set(node, HEIGHT, self.height_below(node, LEFT).max(self.height_below(node, RIGHT)) + 1);
    }

    /// Restores the balance from `node` upward, until a subtree has kept its height.
    fn rebalance(&self, mut node: usize) {
        while node != NIL {
            let before = self.get(node, HEIGHT);
            let (left, right) = (self.height_below(node, LEFT), self.height_below(node, RIGHT));
            if left.abs_diff(right) > 1 {
                node = self.lighten(node, if left > right { LEFT } else { RIGHT });
            } else {
                self.set(node, HEIGHT, left.max(right) + 1);
            }
            if self.get(node, HEIGHT) == before {
                break;
            }
            node = self.get(node, PARENT);
        }
    }

    fn lighten(&self, node: usize, heavy: usize) -> usize {
        let child = self.get(node, heavy);
        if self.height_below(child, heavy ^ 1) > self.height_below(child, heavy) {
            self.rotate(child, heavy ^ 1);
        }
        self.rotate(node, heavy)
    }

    /// Raises the child on `side` into `node`'s place, and gives it.
    fn rotate(&self, node: usize, side: usize) -> usize {
        let riser = self.get(node, side);
        self.replace_child(node, riser);
        self.attach(node, side, self.get(riser, side ^ 1));
        self.attach(riser, side ^ 1, node);
        self.update_height(node);
        self.update_height(riser);
        riser
    }

    /// Moves every pair out, in order.
    pub(super) fn take_all(&mut self) -> Vec<(K, V)> {
        let mut pairs = Vec::with_capacity(self.len);
        let mut cursor = self.all();
        while let Some(node) = cursor.next(self) {
            pairs.push((raw::array_take(&self.keys, node), raw::array_take(&self.values, node)));
        }
        self.free = NIL;
        self.len = 0;
        pairs
    }
}

impl<K: Clone, V: Clone> Clone for Tree<K, V> {
    fn clone(&self) -> Self {
        let mut copy = Tree::new();
        let mut vacancy = Vacancy { parent: NIL, side: LEFT };
        let mut cursor = self.all();
        while let Some(node) = cursor.next(self) {
            vacancy = Vacancy {
                parent: copy.insert(vacancy, K::clone(self.key(node)), V::clone(self.value(node))),
                side: RIGHT,
            };
        }
        copy
    }
}

// Pairs are dropped in the order of their keys, not of their places.
#[may_dangle]
impl<K, V> Drop for Tree<K, V> {
    fn drop(&mut self) {
        let mut cursor = self.all();
        while let Some(node) = cursor.next(self) {
            raw::array_take(&self.keys, node);
            raw::array_take(&self.values, node);
        }
    }
}

/// Walks the nodes from `front` to `back`, both included; it is finished once `front` is `NIL`.
#[derive(Clone)]
pub(super) struct Cursor {
    front: usize,
    back: usize,
}

impl Cursor {
    pub(super) fn next<K, V>(&mut self, tree: &Tree<K, V>) -> Option<usize> {
        let node = self.front;
        if node == NIL {
            return None;
        }
        self.front = if node == self.back { NIL } else { tree.neighbour(node, RIGHT) };
        Some(node)
    }

    pub(super) fn next_back<K, V>(&mut self, tree: &Tree<K, V>) -> Option<usize> {
        let node = self.back;
        if self.front == NIL {
            return None;
        }
        if node == self.front {
            self.front = NIL
        } else {
            self.back = tree.neighbour(node, LEFT)
        }
        Some(node)
    }
}
