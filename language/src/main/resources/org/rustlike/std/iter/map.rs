//! The adaptors that change, drop or reorder items one by one.

use super::FusedIterator;
use crate::fmt::{self, Debug, Formatter};

/// Yields a function of each item.
#[derive(Clone)]
#[must_use]
pub struct Map<I, F> {
    pub(super) iter: I,
    pub(super) f: F,
}

impl<B, I: Iterator, F: FnMut(I::Item) -> B> Iterator for Map<I, F> {
    type Item = B;

    fn next(&mut self) -> Option<B> {
        let item = self.iter.next()?;
        Some((self.f)(item))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.iter.size_hint()
    }

    fn fold<T, G: FnMut(T, B) -> T>(self, init: T, mut combine: G) -> T {
        let mut f = self.f;
        self.iter.fold(init, move |total, item| combine(total, f(item)))
    }
}

impl<B, I: DoubleEndedIterator, F: FnMut(I::Item) -> B> DoubleEndedIterator for Map<I, F> {
    fn next_back(&mut self) -> Option<B> {
        let item = self.iter.next_back()?;
        Some((self.f)(item))
    }
}

impl<B, I: ExactSizeIterator, F: FnMut(I::Item) -> B> ExactSizeIterator for Map<I, F> {
    fn len(&self) -> usize {
        self.iter.len()
    }
}

impl<B, I: FusedIterator, F: FnMut(I::Item) -> B> FusedIterator for Map<I, F> {}

/// Yields the items that pass a test.
#[derive(Clone)]
#[must_use]
pub struct Filter<I, P> {
    pub(super) iter: I,
    pub(super) predicate: P,
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for Filter<I, P> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        loop {
            let item = self.iter.next()?;
            if (self.predicate)(&item) {
                return Some(item);
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.iter.size_hint().1)
    }

    fn fold<T, G: FnMut(T, I::Item) -> T>(self, init: T, mut combine: G) -> T {
        let mut keep = self.predicate;
        self.iter.fold(init, move |total, item| if keep(&item) { combine(total, item) } else { total })
    }
}

impl<I: DoubleEndedIterator, P: FnMut(&I::Item) -> bool> DoubleEndedIterator for Filter<I, P> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.iter.rfind(&mut self.predicate)
    }
}

impl<I: FusedIterator, P: FnMut(&I::Item) -> bool> FusedIterator for Filter<I, P> {}

/// Yields the values that a function finds in the items.
#[derive(Clone)]
#[must_use]
pub struct FilterMap<I, F> {
    pub(super) iter: I,
    pub(super) f: F,
}

impl<B, I: Iterator, F: FnMut(I::Item) -> Option<B>> Iterator for FilterMap<I, F> {
    type Item = B;

    #[inline]
    fn next(&mut self) -> Option<B> {
        loop {
            let item = self.iter.next()?;
            if let Some(found) = (self.f)(item) {
                return Some(found);
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.iter.size_hint().1)
    }

    fn fold<T, G: FnMut(T, B) -> T>(self, init: T, mut combine: G) -> T {
        let mut f = self.f;
        self.iter.fold(init, move |total, item| match f(item) {
            Some(found) => combine(total, found),
            None => total,
        })
    }
}

impl<B, I: DoubleEndedIterator, F: FnMut(I::Item) -> Option<B>> DoubleEndedIterator for FilterMap<I, F> {
    fn next_back(&mut self) -> Option<B> {
        loop {
            let item = self.iter.next_back()?;
            if let Some(found) = (self.f)(item) {
                return Some(found);
            }
        }
    }
}

/// Shows each item to a function on its way.
#[derive(Clone)]
#[must_use]
pub struct Inspect<I, F> {
    pub(super) iter: I,
    pub(super) f: F,
}

impl<I: Iterator, F: FnMut(&I::Item)> Iterator for Inspect<I, F> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.iter.next().inspect(&mut self.f)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.iter.size_hint()
    }
}

impl<I: DoubleEndedIterator, F: FnMut(&I::Item)> DoubleEndedIterator for Inspect<I, F> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.iter.next_back().inspect(&mut self.f)
    }
}

impl<I: ExactSizeIterator, F: FnMut(&I::Item)> ExactSizeIterator for Inspect<I, F> {}

macro_rules! debug_without_function {
    ($($type:ident),+) => {$(
        impl<I: Debug, F> Debug for $type<I, F> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_struct(stringify!($type)).field("iter", &self.iter).finish() }
        }
    )+};
}

debug_without_function!(Map, Filter, FilterMap, Inspect);

/// Yields each item with its position.
#[derive(Clone, Debug)]
#[must_use]
pub struct Enumerate<I> {
    pub(super) iter: I,
    pub(super) count: usize,
}

impl<I: Iterator> Iterator for Enumerate<I> {
    type Item = (usize, I::Item);

    fn next(&mut self) -> Option<(usize, I::Item)> {
        let item = self.iter.next()?;
        let index = self.count;
        self.count = index + 1;
        Some((index, item))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.iter.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<(usize, I::Item)> {
        let item = self.iter.nth(n)?;
        self.count += n + 1;
        Some((self.count - 1, item))
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Enumerate<I> {
    fn next_back(&mut self) -> Option<(usize, I::Item)> {
        let item = self.iter.next_back()?;
        Some((self.count + self.iter.len(), item))
    }

    fn nth_back(&mut self, n: usize) -> Option<(usize, I::Item)> {
        let item = self.iter.nth_back(n)?;
        Some((self.count + self.iter.len(), item))
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Enumerate<I> {
    fn len(&self) -> usize {
        self.iter.len()
    }
}

impl<I: FusedIterator> FusedIterator for Enumerate<I> {}

/// Yields the items from last to first.
#[derive(Clone, Debug)]
#[must_use]
pub struct Rev<I> {
    pub(super) iter: I,
}

impl<I: DoubleEndedIterator> Iterator for Rev<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.iter.next_back()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.iter.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        self.iter.nth_back(n)
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Rev<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.iter.next()
    }

    fn nth_back(&mut self, n: usize) -> Option<I::Item> {
        self.iter.nth(n)
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> ExactSizeIterator for Rev<I> {
    fn len(&self) -> usize {
        self.iter.len()
    }
}

impl<I: DoubleEndedIterator + FusedIterator> FusedIterator for Rev<I> {}

macro_rules! duplicating_adaptor {
    ($type:ident $bound:ident $duplicate:ident $($nth:ident)?) => {
        /// Yields a duplicate of what each item refers to.
        #[derive(Clone, Debug)]
        #[must_use]
        pub struct $type<I> {
            pub(super) it: I,
        }

        impl<'a, T: $bound + 'a, I: Iterator<Item = &'a T>> Iterator for $type<I> {
            type Item = T;

            fn next(&mut self) -> Option<T> {
                self.it.next().$duplicate()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.it.size_hint()
            }

            $(fn $nth(&mut self, n: usize) -> Option<T> {
                self.it.nth(n).$duplicate()
            })?
        }

        impl<'a, T: $bound + 'a, I: DoubleEndedIterator<Item = &'a T>> DoubleEndedIterator for $type<I> {
            fn next_back(&mut self) -> Option<T> {
                self.it.next_back().$duplicate()
            }
        }

        impl<'a, T: $bound + 'a, I: ExactSizeIterator<Item = &'a T>> ExactSizeIterator for $type<I> {}

        impl<'a, T: $bound + 'a, I: FusedIterator<Item = &'a T>> FusedIterator for $type<I> {}
    };
}

// Only a copy can be skipped unseen: a `clone` may have effects.
duplicating_adaptor!(Copied Copy copied nth);
duplicating_adaptor!(Cloned Clone cloned);

impl<B, I: FusedIterator, F: FnMut(I::Item) -> Option<B>> FusedIterator for FilterMap<I, F> {}
impl<I: FusedIterator, F: FnMut(&I::Item)> FusedIterator for Inspect<I, F> {}

default_with! {
    [I: Default] Enumerate<I>: Enumerate { iter: I::default(), count: 0 };
    [I: Default] Rev<I>: Rev { iter: I::default() };
    [I: Default] Copied<I>: Copied { it: I::default() };
    [I: Default] Cloned<I>: Cloned { it: I::default() };
}
