//! Ranges as iterators.

use super::{Range, RangeFrom, RangeInclusive};
use crate::intrinsics as raw;
use crate::iter::FusedIterator;
use crate::num::Integer;

/// The types whose ranges can be iterated.
#[doc(hidden)]
pub trait Step: Copy + PartialOrd {
    /// The steps from `self` up to `end`, which is not less; `None` if a `usize` cannot count them.
    fn steps_to(self, end: Self) -> Option<usize>;

    /// The next value. Panics if there is none.
    fn successor(self) -> Self;

    /// The value `count` steps up or down, which the caller knows to exist.
    fn forward(self, count: usize) -> Self;
    fn backward(self, count: usize) -> Self;
}

impl<T: Integer> Step for T {
    fn steps_to(self, end: T) -> Option<usize> {
        let steps = raw::wrapping_sub(end, self) as T::Unsigned;
        if raw::int_bits::<T>() > 64 && (steps as usize) as T::Unsigned != steps {
            None
        } else {
            Some(steps as usize)
        }
    }

    fn successor(self) -> T {
        self + 1
    }
    fn forward(self, count: usize) -> T {
        raw::wrapping_add(self, count as T)
    }
    fn backward(self, count: usize) -> T {
        raw::wrapping_sub(self, count as T)
    }
}

const SURROGATES_START: usize = 0xD800;
const SURROGATE_COUNT: usize = 0x800;

/// A character's position among all characters, which leave out the surrogates.
fn rank(c: char) -> usize {
    if (c as usize) < SURROGATES_START {
        c as usize
    } else {
        c as usize - SURROGATE_COUNT
    }
}

fn of_rank(rank: usize) -> char {
    let code = if rank < SURROGATES_START { rank } else { rank + SURROGATE_COUNT };
    char::from_u32(code as u32).expect("overflow in `Step::forward`")
}

impl Step for char {
    fn steps_to(self, end: char) -> Option<usize> {
        Some(rank(end) - rank(self))
    }
    fn successor(self) -> char {
        of_rank(rank(self) + 1)
    }
    fn forward(self, count: usize) -> char {
        of_rank(rank(self) + count)
    }
    fn backward(self, count: usize) -> char {
        of_rank(rank(self) - count)
    }
}

/// Whether `end` lies more than `count` steps above `start`.
fn further_than<A: Step>(start: A, end: A, count: usize) -> bool {
    start < end
        && match start.steps_to(end) {
            Some(steps) => steps > count,
            None => true,
        }
}

fn hint(len: Option<usize>) -> (usize, Option<usize>) {
    (len.unwrap_or(usize::MAX), len)
}

/// The consumers that need not walk a range with two ends.
macro_rules! answer_from_the_ends {
    () => {
        fn count(self) -> usize {
            self.size_hint().1.expect("count overflowed usize")
        }

        fn last(mut self) -> Option<A> {
            self.next_back()
        }

        fn min(mut self) -> Option<A>
        where
            A: Ord,
        {
            self.next()
        }

        fn max(mut self) -> Option<A>
        where
            A: Ord,
        {
            self.next_back()
        }
    };
}

impl<A: Step> Iterator for Range<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let value = self.start;
        if value < self.end {
            self.start = value.forward(1);
            Some(value)
        } else {
            None
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        hint(if self.start < self.end { self.start.steps_to(self.end) } else { Some(0) })
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<A> {
        if further_than(self.start, self.end, n) {
            let value = self.start.forward(n);
            self.start = value.forward(1);
            Some(value)
        } else {
            self.start = self.end;
            None
        }
    }

    answer_from_the_ends!();
}

impl<A: Step> DoubleEndedIterator for Range<A> {
    fn next_back(&mut self) -> Option<A> {
        if self.start < self.end {
            self.end = self.end.backward(1);
            Some(self.end)
        } else {
            None
        }
    }

    fn nth_back(&mut self, n: usize) -> Option<A> {
        self.end = if further_than(self.start, self.end, n) { self.end.backward(n) } else { self.start };
        self.next_back()
    }
}

impl<A: Step> Iterator for RangeInclusive<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let value = self.start;
        if self.exhausted || value > self.end {
            return None;
        }
        if value < self.end {
            self.start = value.forward(1);
        } else {
            self.exhausted = true;
        }
        Some(value)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        hint(if self.is_empty() {
            Some(0)
        } else {
            self.start.steps_to(self.end).and_then(|steps| steps.checked_add(1))
        })
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<A> {
        if n == 0 || further_than(self.start, self.end, n - 1) {
            self.start = self.start.forward(n);
        } else {
            self.start = self.end;
            self.exhausted = true;
        }
        self.next()
    }

    answer_from_the_ends!();
}

impl<A: Step> DoubleEndedIterator for RangeInclusive<A> {
    fn next_back(&mut self) -> Option<A> {
        let value = self.end;
        if self.exhausted || self.start > value {
            return None;
        }
        if self.start < value {
            self.end = value.backward(1);
        } else {
            self.exhausted = true;
        }
        Some(value)
    }

    fn nth_back(&mut self, n: usize) -> Option<A> {
        if n == 0 || further_than(self.start, self.end, n - 1) {
            self.end = self.end.backward(n);
        } else {
            self.end = self.start;
            self.exhausted = true;
        }
        self.next_back()
    }
}

impl<A: Step> Iterator for RangeFrom<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let value = self.start;
        self.start = value.successor();
        Some(value)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        let value = self.start.forward(n);
        if value < self.start || self.start.steps_to(value) != Some(n) {
            raw::panic("attempt to add with overflow");
        }
        self.start = value;
        self.next()
    }
}

impl<A: Step> FusedIterator for Range<A> {}
impl<A: Step> FusedIterator for RangeInclusive<A> {}
impl<A: Step> FusedIterator for RangeFrom<A> {}

// As in Rust, only the ranges whose length fits a `usize` on every platform know it.
macro_rules! exact_size {
    ($range:ident: $($type:ty),+) => {
        $(impl ExactSizeIterator for $range<$type> {})+
    };
}

exact_size!(Range: u8, u16, u32, usize, i8, i16, i32, isize);
exact_size!(RangeInclusive: u8, u16, i8, i16);
