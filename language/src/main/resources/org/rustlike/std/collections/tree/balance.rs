//! Adding and removing pairs, so that every leaf stays at one depth and every node but the root half full.
//! No code of the user's runs here, so no panic can leave the tree half changed.

use super::{node_and_index, place_in, Tree, Vacancy, CHILDREN, LEN, LINKS, PARENT, RANK, ROOT, WIDTH};
use crate::intrinsics as raw;

/// The fewest pairs of any node but the root.
const MIN_LEN: usize = WIDTH / 2 - 1;

impl<K, V> Tree<K, V> {
    /// Gives the new pair's place.
    pub(crate) fn insert(&mut self, vacancy: Vacancy, key: K, value: V) -> usize {
        if self.nodes == 0 {
            self.new_node();
        }
        let (mut node, index) = node_and_index(vacancy.0);
        self.open(node, index);
        raw::array_put(&self.keys, vacancy.0, key);
        raw::array_put(&self.values, vacancy.0, value);
        self.len += 1;
        self.followed = vacancy.0;
        while self.get(node, LEN) == WIDTH {
            node = self.split(node);
        }
        self.followed
    }

    /// Leaves `followed` at the pair that came next.
    pub(crate) fn remove(&mut self, place: usize) -> (K, V) {
        self.followed = self.after(place);
        self.len -= 1;
        let pair = self.take(place);
        let mut hole = place;
        if self.child(place / WIDTH, 0) != ROOT {
            hole = self.before(place);
            self.move_pairs(hole, place, 1);
        }
        let (mut node, index) = node_and_index(hole);
        self.close(node, index);
        while node != ROOT && self.get(node, LEN) < MIN_LEN {
            node = self.refill(node);
        }
        if self.get(ROOT, LEN) == 0 && self.child(ROOT, 0) != ROOT {
            let only_child = self.child(ROOT, 0);
            self.move_node(only_child, ROOT);
            self.free_node(only_child);
        }
        pair
    }

    /// Cuts a full node in two around a pair that goes to its parent, and gives the parent.
    fn split(&mut self, mut node: usize) -> usize {
        if node == ROOT {
            node = self.new_node();
            self.move_node(ROOT, node);
            self.attach(ROOT, 0, node);
        }
        let (parent, rank, right) = (self.get(node, PARENT), self.get(node, RANK), self.new_node());
        let kept = WIDTH - 1 - MIN_LEN;
        self.move_pairs(place_in(node, kept + 1), place_in(right, 0), MIN_LEN);
        self.move_children((node, kept + 1), (right, 0), MIN_LEN + 1);
        self.set(node, LEN, kept);
        self.set(right, LEN, MIN_LEN);
        self.move_children((parent, rank + 1), (parent, rank + 2), self.get(parent, LEN) - rank);
        self.open(parent, rank);
        self.move_pairs(place_in(node, kept), place_in(parent, rank), 1);
        self.attach(parent, rank + 1, right);
        parent
    }

    /// Merges a node that has too few pairs with a sibling, or borrows one from it. Gives the parent.
    fn refill(&mut self, node: usize) -> usize {
        let (parent, index) = (self.get(node, PARENT), self.get(node, RANK).saturating_sub(1));
        let (left, right) = (self.child(parent, index), self.child(parent, index + 1));
        let (left_len, right_len) = (self.get(left, LEN), self.get(right, LEN));
        let between = place_in(parent, index);
        if left_len + 1 + right_len < WIDTH {
            self.move_pairs(between, place_in(left, left_len), 1);
            self.move_pairs(place_in(right, 0), place_in(left, left_len + 1), right_len);
            self.move_children((right, 0), (left, left_len + 1), right_len + 1);
            self.set(left, LEN, left_len + 1 + right_len);
            self.free_node(right);
            self.close(parent, index);
            self.move_children((parent, index + 2), (parent, index + 1), self.get(parent, LEN) - index);
        } else if node == left {
            self.open(left, left_len);
            self.move_pairs(between, place_in(left, left_len), 1);
            self.move_pairs(place_in(right, 0), between, 1);
            self.close(right, 0);
            self.move_children((right, 0), (left, left_len + 1), 1);
            self.move_children((right, 1), (right, 0), right_len);
        } else {
            self.open(right, 0);
            self.move_pairs(between, place_in(right, 0), 1);
            self.move_pairs(place_in(left, left_len - 1), between, 1);
            self.close(left, left_len - 1);
            self.move_children((right, 0), (right, 1), right_len + 1);
            self.move_children((left, left_len), (right, 0), 1);
        }
        parent
    }

    /// Makes an empty place among a node's pairs.
    fn open(&mut self, node: usize, index: usize) {
        let (place, len) = (place_in(node, index), self.get(node, LEN));
        self.move_pairs(place, place + 1, len - index);
        self.set(node, LEN, len + 1);
    }

    /// Does away with an empty place among a node's pairs.
    fn close(&mut self, node: usize, index: usize) {
        let (place, len) = (place_in(node, index), self.get(node, LEN) - 1);
        self.move_pairs(place + 1, place, len - index);
        self.set(node, LEN, len);
    }

    fn move_pairs(&mut self, from: usize, to: usize, count: usize) {
        raw::slice_move(raw::array_slice(&self.keys, from, count), raw::array_slice(&self.keys, to, count));
        raw::slice_move(
            raw::array_slice(&self.values, from, count),
            raw::array_slice(&self.values, to, count),
        );
        let offset = raw::wrapping_sub(self.followed, from);
        if offset < count {
            self.followed = to + offset;
        }
    }

    /// Each end is a node and the rank of a child. A leaf has none to move.
    fn move_children(&self, from: (usize, usize), to: (usize, usize), count: usize) {
        if self.child(from.0, 0) == ROOT {
            return;
        }
        let links = |(node, rank): (usize, usize)| {
            raw::array_slice(&self.links, node * LINKS + CHILDREN + rank, count)
        };
        raw::slice_copy(links(from), links(to));
        for rank in to.1..to.1 + count {
            self.attach(to.0, rank, self.child(to.0, rank));
        }
    }

    /// Moves all pairs and children to a node that has no pairs.
    fn move_node(&mut self, from: usize, to: usize) {
        let len = self.get(from, LEN);
        self.clear_links(to);
        self.move_pairs(place_in(from, 0), place_in(to, 0), len);
        self.move_children((from, 0), (to, 0), len + 1);
        self.set(to, LEN, len);
        self.set(from, LEN, 0);
    }

    fn attach(&self, parent: usize, rank: usize, child: usize) {
        self.set(parent, CHILDREN + rank, child);
        self.set(child, PARENT, parent);
        self.set(child, RANK, rank);
    }

    fn set(&self, node: usize, link: usize, to: usize) {
        raw::array_put(&self.links, node * LINKS + link, to as u32)
    }

    fn clear_links(&self, node: usize) {
        raw::slice_fill(raw::array_slice(&self.links, node * LINKS, LINKS), &0);
    }

    /// Gives an empty leaf.
    fn new_node(&mut self) -> usize {
        if self.free != ROOT {
            let node = self.free;
            self.free = self.get(node, PARENT);
            self.clear_links(node);
            return node;
        }
        if self.nodes * LINKS == raw::array_capacity(&self.links) {
            let room = (self.nodes * 2).max(1);
            raw::array_resize(&mut self.keys, room * WIDTH);
            raw::array_resize(&mut self.values, room * WIDTH);
            raw::array_resize(&mut self.links, room * LINKS);
        }
        self.nodes += 1;
        self.nodes - 1
    }

    fn free_node(&mut self, node: usize) {
        self.set(node, PARENT, self.free);
        self.free = node;
    }
}
