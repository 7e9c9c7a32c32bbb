//! Cutting a text into pieces.

use super::pattern::{CharPattern, Pattern, Searcher};
use super::Chars;
use crate::iter::FusedIterator;

impl str {
    pub fn split<P: Pattern>(&self, pattern: P) -> Split<'_, P> {
        Split(Pieces::new(self, pattern, true))
    }

    pub fn rsplit<P: Pattern>(&self, pattern: P) -> RSplit<'_, P> {
        RSplit(Pieces::new(self, pattern, true))
    }

    pub fn split_terminator<P: Pattern>(&self, pattern: P) -> SplitTerminator<'_, P> {
        SplitTerminator(Pieces::new(self, pattern, false))
    }

    pub fn rsplit_terminator<P: Pattern>(&self, pattern: P) -> RSplitTerminator<'_, P> {
        RSplitTerminator(Pieces::new(self, pattern, false))
    }

    pub fn split_inclusive<P: Pattern>(&self, pattern: P) -> SplitInclusive<'_, P> {
        SplitInclusive(Pieces::new(self, pattern, false))
    }

    pub fn splitn<P: Pattern>(&self, n: usize, pattern: P) -> SplitN<'_, P> {
        SplitN { pieces: Pieces::new(self, pattern, true), left: n }
    }

    pub fn rsplitn<P: Pattern>(&self, n: usize, pattern: P) -> RSplitN<'_, P> {
        RSplitN { pieces: Pieces::new(self, pattern, true), left: n }
    }

    pub fn lines(&self) -> Lines<'_> {
        Lines { inner: self.split_inclusive('\n') }
    }

    pub fn lines_any(&self) -> LinesAny<'_> {
        LinesAny { inner: self.lines() }
    }

    pub fn split_whitespace(&self) -> SplitWhitespace<'_> {
        SplitWhitespace(self.chars())
    }

    pub fn split_ascii_whitespace(&self) -> SplitAsciiWhitespace<'_> {
        SplitAsciiWhitespace(self.chars())
    }
}

/// The pieces from `start` to `end` that are not yet yielded.
#[derive(Clone)]
struct Pieces<'a, P> {
    searcher: Searcher<'a, P>,
    start: usize,
    end: usize,
    last_may_be_empty: bool,
    done: bool,
}

impl<'a, P: Pattern> Pieces<'a, P> {
    fn new(text: &'a str, pattern: P, last_may_be_empty: bool) -> Self {
        Pieces {
            searcher: Searcher::new(text, pattern),
            start: 0,
            end: text.len(),
            last_may_be_empty,
            done: false,
        }
    }

    fn rest(&mut self) -> Option<&'a str> {
        let is_piece = !self.done && (self.last_may_be_empty || self.start < self.end);
        self.done = true;
        if is_piece {
            Some(self.searcher.text.part(self.start, self.end))
        } else {
            None
        }
    }

    fn front(&mut self, with_separator: bool) -> Option<&'a str> {
        if self.done {
            return None;
        }
        let Some((start, end)) = self.searcher.next() else { return self.rest() };
        let piece = self.searcher.text.part(self.start, if with_separator { end } else { start });
        self.start = end;
        Some(piece)
    }

    fn back(&mut self, with_separator: bool) -> Option<&'a str> {
        while !self.done {
            let Some((start, end)) = self.searcher.next_back() else { return self.rest() };
            let piece = self.searcher.text.part(end, self.end);
            self.end = if with_separator { end } else { start };
            if crate::mem::replace(&mut self.last_may_be_empty, true) || !piece.is_empty() {
                return Some(piece);
            }
        }
        None
    }
}

macro_rules! split_iterators {
    ($($type:ident $next:ident $next_back:ident $with_separator:literal),+) => {$(
        /// Yields the pieces between a pattern's matches.
        #[derive(Clone)]
        pub struct $type<'a, P>(Pieces<'a, P>);

        impl<'a, P: Pattern> Iterator for $type<'a, P> {
            type Item = &'a str;

            fn next(&mut self) -> Option<&'a str> { self.0.$next($with_separator) }
        }

        impl<'a, P: CharPattern> DoubleEndedIterator for $type<'a, P> {
            fn next_back(&mut self) -> Option<&'a str> { self.0.$next_back($with_separator) }
        }

        impl<P: Pattern> FusedIterator for $type<'_, P> {}
    )+};
}

split_iterators!(Split front back false, RSplit back front false, SplitTerminator front back false, RSplitTerminator back front false, SplitInclusive front back true);

macro_rules! limited_splits {
    ($($type:ident $next:ident),+) => {$(
        /// Yields a limited number of pieces, of which the last is all that is left.
        #[derive(Clone)]
        pub struct $type<'a, P> { pieces: Pieces<'a, P>, left: usize }

        impl<'a, P: Pattern> Iterator for $type<'a, P> {
            type Item = &'a str;

            fn next(&mut self) -> Option<&'a str> {
                self.left = self.left.checked_sub(1)?;
                if self.left == 0 { self.pieces.rest() } else { self.pieces.$next(false) }
            }
        }

        impl<P: Pattern> FusedIterator for $type<'_, P> {}
    )+};
}

limited_splits!(SplitN front, RSplitN back);

/// Yields each line without its ending.
#[derive(Clone)]
pub struct Lines<'a> {
    inner: SplitInclusive<'a, char>,
}

wrap_iterator!(both_ways ['a] Lines<'a> => &'a str, |line| without_ending(line));

/// `Lines` under an older name.
#[derive(Clone)]
pub struct LinesAny<'a> {
    inner: Lines<'a>,
}

wrap_iterator!(both_ways ['a] LinesAny<'a> => &'a str, |line| line);

fn without_ending(line: &str) -> &str {
    let ending = match line.as_bytes() {
        [.., b'\r', b'\n'] => 2,
        [.., b'\n'] => 1,
        _ => 0,
    };
    line.part(0, line.len() - ending)
}

macro_rules! word_iterators {
    ($($type:ident $is_space:ident),+) => {$(
        /// Yields the words between runs of white space.
        #[derive(Clone)]
        pub struct $type<'a>(Chars<'a>);

        impl<'a> Iterator for $type<'a> {
            type Item = &'a str;

            fn next(&mut self) -> Option<&'a str> {
                self.0.pass_while(|c| c.$is_space());
                let start = self.0.index;
                self.0.pass_while(|c| !c.$is_space());
                if start < self.0.index { Some(self.0.text.part(start, self.0.index)) } else { None }
            }
        }

        impl<'a> DoubleEndedIterator for $type<'a> {
            fn next_back(&mut self) -> Option<&'a str> {
                self.0.pass_back_while(|c| c.$is_space());
                let end = self.0.end;
                self.0.pass_back_while(|c| !c.$is_space());
                if self.0.end < end { Some(self.0.text.part(self.0.end, end)) } else { None }
            }
        }

        impl FusedIterator for $type<'_> {}
    )+};
}

word_iterators!(SplitWhitespace is_whitespace, SplitAsciiWhitespace is_ascii_whitespace);

debug_by_name!(
    Split<'_, P>,
    RSplit<'_, P>,
    SplitTerminator<'_, P>,
    RSplitTerminator<'_, P>,
    LinesAny<'_>,
    SplitInclusive<'_, P>,
    SplitN<'_, P>,
    RSplitN<'_, P>,
    Lines<'_>,
    SplitWhitespace<'_>,
    SplitAsciiWhitespace<'_>
);
