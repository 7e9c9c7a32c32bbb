//! Sorting and selection. Every sort is one stable merge sort, except that of plain integers.

use crate::cmp::Ordering;
use crate::intrinsics::{self as raw, wrapping_add as add, wrapping_sub as sub};

/// Runs up to this length are sorted by insertion.
const SHORT_RUN: usize = 12;

impl<T> [T] {
    pub fn sort(&mut self)
    where
        T: Ord,
    {
        if raw::is_integer::<T>() {
            raw::slice_sort(self)
        } else {
            merge_sort(self, |a, b| *a < *b)
        }
    }

    pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        merge_sort(self, |a, b| compare(a, b).is_lt());
    }

    pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut key: F) {
        merge_sort(self, |a, b| key(a) < key(b));
    }

    pub fn sort_unstable(&mut self)
    where
        T: Ord,
    {
        self.sort();
    }

    pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F) {
        self.sort_by(compare);
    }

    pub fn sort_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, key: F) {
        self.sort_by_key(key);
    }

    pub fn sort_by_cached_key<K: Ord, F: FnMut(&T) -> K>(&mut self, key: F) {
        if self.len() < 2 {
            return;
        }
        let keys: Vec<K> = self.iter().map(key).collect();
        let mut order: Vec<usize> = (0..self.len()).collect();
        merge_sort(order.as_mut_slice(), |a, b| keys[*a] < keys[*b]);
        let sorted: Vec<T> = order.iter().map(|index| raw::slice_take(self, *index)).collect();
        raw::slice_move(sorted.as_slice(), self);
    }

    pub fn is_sorted(&self) -> bool
    where
        T: PartialOrd,
    {
        self.iter().is_sorted()
    }

    pub fn is_sorted_by<'a, F: FnMut(&'a T, &'a T) -> bool>(&'a self, mut in_order: F) -> bool {
        self.iter().is_sorted_by(|a, b| in_order(*a, *b))
    }

    pub fn is_sorted_by_key<'a, F: FnMut(&'a T) -> K, K: PartialOrd>(&'a self, key: F) -> bool {
        self.iter().is_sorted_by_key(key)
    }

    pub fn select_nth_unstable(&mut self, index: usize) -> (&mut [T], &mut T, &mut [T])
    where
        T: Ord,
    {
        self.select_nth_unstable_by(index, |a, b| T::cmp(a, b))
    }

    pub fn select_nth_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(
        &mut self,
        index: usize,
        mut key: F,
    ) -> (&mut [T], &mut T, &mut [T]) {
        self.select_nth_unstable_by(index, |a, b| K::cmp(&key(a), &key(b)))
    }

    pub fn select_nth_unstable_by<F: FnMut(&T, &T) -> Ordering>(
        &mut self,
        index: usize,
        mut compare: F,
    ) -> (&mut [T], &mut T, &mut [T]) {
        let len = self.len();
        assert!(index < len, "partition_at_index index {index} greater than length of slice {len}");
        let (mut low, mut high) = (0, len);
        let mut random = len;
        while high - low > SHORT_RUN {
            random = random.wrapping_mul(6364136223846793005).wrapping_add(1);
            self.swap(low, low + (random >> 33) % (high - low));
            let (equal_start, equal_end) = partition(self, low, high, &mut compare);
            (low, high) = if index < equal_start {
                (low, equal_start)
            } else if index >= equal_end {
                (equal_end, high)
            } else {
                (index, index)
            };
        }
        self[low..high].sort_by(compare);
        (
            raw::slice_part_mut(self, 0, index),
            raw::slice_mut(self, index),
            raw::slice_part_mut(self, index + 1, len - index - 1),
        )
    }
}

/// Splits `low..high` in three around its first element, and gives the range of those equal to it.
fn partition<T>(
    items: &mut [T],
    low: usize,
    high: usize,
    compare: &mut impl FnMut(&T, &T) -> Ordering,
) -> (usize, usize) {
    let (mut equal_start, mut next, mut greater_start) = (low, low + 1, high);
    while next < greater_start {
        match compare(&items[next], &items[equal_start]) {
            Ordering::Less => {
                items.swap(equal_start, next);
                equal_start += 1;
                next += 1;
            }
            Ordering::Equal => next += 1,
            Ordering::Greater => {
                greater_start -= 1;
                items.swap(next, greater_start);
            }
        }
    }
    (equal_start, greater_start)
}

/// Sorts short runs, and merges two neighbours as soon as both are sorted, while they are still in the cache.
fn merge_sort<T, F: FnMut(&T, &T) -> bool>(items: &mut [T], mut is_less: F) {
    let len = items.len();
    if len <= SHORT_RUN {
        return insertion_sort(items, 0, len, &mut is_less);
    }
    // Runs are equally long, and their number is a power of two, so no merge is lopsided.
    let runs = len.div_ceil(SHORT_RUN).next_power_of_two();
    let room = raw::array_new::<&T>(len);
    let order = raw::array_slice(&room, 0, len);
    for sorted in 1..runs + 1 {
        let end = sorted * len / runs;
        let mut middle = (sorted - 1) * len / runs;
        insertion_sort(items, middle, end, &mut is_less);
        let mut width = 2;
        while sorted & (width - 1) == 0 {
            let start = (sorted - width) * len / runs;
            merge(raw::slice_part(items, start, end - start), middle - start, order, &mut is_less);
            middle = start;
            width *= 2;
        }
    }
}

#[inline]
fn insertion_sort<T, F: FnMut(&T, &T) -> bool>(items: &[T], start: usize, end: usize, is_less: &mut F) {
    for next in start + 1..end {
        let mut at = next;
        while at > start && is_less(raw::slice_ref(items, at), raw::slice_ref(items, at - 1)) {
            raw::slice_swap(items, at, at - 1);
            at -= 1;
        }
    }
}

/// Lines up references in `order` and only then moves the elements, so a panic in `is_less` leaves all of them in `items`.
fn merge<'a, T, F: FnMut(&T, &T) -> bool>(items: &'a [T], middle: usize, order: &[&'a T], is_less: &mut F) {
    if !is_less(raw::slice_ref(items, middle), raw::slice_ref(items, middle - 1)) {
        return;
    }
    let (mut left, mut left_last, mut right, mut right_last) = (0, middle - 1, middle, items.len() - 1);
    // No branch could predict these comparisons, so arithmetic picks. The two ends do not wait for each other.
    while left < left_last && right < right_last {
        let from_right = is_less(raw::slice_ref(items, right), raw::slice_ref(items, left)) as usize;
        let least = raw::slice_ref(items, pick(from_right, right, left));
        raw::slice_put(order, sub(add(left, right), middle), least);
        (left, right) = (add(left, from_right ^ 1), add(right, from_right));

        let from_left = is_less(raw::slice_ref(items, right_last), raw::slice_ref(items, left_last)) as usize;
        let greatest = raw::slice_ref(items, pick(from_left, left_last, right_last));
        raw::slice_put(order, sub(add(left_last, right_last), middle - 1), greatest);
        (left_last, right_last) = (sub(left_last, from_left), sub(right_last, from_left ^ 1));
    }
    while left <= left_last || right <= right_last {
        let from_right = left > left_last
            || (right <= right_last && is_less(raw::slice_ref(items, right), raw::slice_ref(items, left)));
        raw::slice_put(
            order,
            left + right - middle,
            raw::slice_ref(items, if from_right { right } else { left }),
        );
        left += !from_right as usize;
        right += from_right as usize;
    }
    // A `&T` is held as the `T` itself.
    let order = raw::slice_part(order, 0, items.len());
    if raw::is_own_reference::<T>() {
        raw::slice_move(raw::transmute(order), items);
    } else {
        let sorted: Vec<T> = order.iter().map(|item| raw::read(raw::mutable(*item))).collect();
        raw::slice_move(sorted.as_slice(), items);
    }
}

#[inline]
fn pick(bit: usize, if_one: usize, if_zero: usize) -> usize {
    if_zero ^ ((if_zero ^ if_one) & sub(0, bit))
}
