//! Finding, stripping and replacing patterns in a text.

use super::pattern::{CharPattern, Pattern, Searcher};
use crate::iter::FusedIterator;

impl str {
    pub fn contains<P: Pattern>(&self, mut pattern: P) -> bool {
        pattern.first_in(self).is_some()
    }

    pub fn starts_with<P: Pattern>(&self, mut pattern: P) -> bool {
        pattern.prefix_of(self).is_some()
    }

    pub fn ends_with<P: Pattern>(&self, mut pattern: P) -> bool {
        pattern.suffix_of(self).is_some()
    }

    pub fn find<P: Pattern>(&self, mut pattern: P) -> Option<usize> {
        Some(pattern.first_in(self)?.0)
    }

    pub fn rfind<P: Pattern>(&self, mut pattern: P) -> Option<usize> {
        Some(pattern.last_in(self)?.0)
    }

    pub fn strip_prefix<P: Pattern>(&self, mut pattern: P) -> Option<&str> {
        Some(self.part(pattern.prefix_of(self)?, self.len()))
    }

    pub fn strip_suffix<P: Pattern>(&self, mut pattern: P) -> Option<&str> {
        Some(self.part(0, self.len() - pattern.suffix_of(self)?))
    }

    pub fn split_once<P: Pattern>(&self, mut pattern: P) -> Option<(&str, &str)> {
        let (start, end) = pattern.first_in(self)?;
        Some((self.part(0, start), self.part(end, self.len())))
    }

    pub fn rsplit_once<P: Pattern>(&self, mut pattern: P) -> Option<(&str, &str)> {
        let (start, end) = pattern.last_in(self)?;
        Some((self.part(0, start), self.part(end, self.len())))
    }

    pub fn trim_matches<P: CharPattern>(&self, mut pattern: P) -> &str {
        trim_back(trim_front(self, &mut pattern), &mut pattern)
    }

    pub fn trim_start_matches<P: Pattern>(&self, mut pattern: P) -> &str {
        trim_front(self, &mut pattern)
    }

    pub fn trim_end_matches<P: Pattern>(&self, mut pattern: P) -> &str {
        trim_back(self, &mut pattern)
    }

    pub fn trim_left_matches<P: Pattern>(&self, pattern: P) -> &str {
        self.trim_start_matches(pattern)
    }

    pub fn trim_right_matches<P: Pattern>(&self, pattern: P) -> &str {
        self.trim_end_matches(pattern)
    }

    pub fn replace<P: Pattern>(&self, pattern: P, with: &str) -> String {
        self.replacen(pattern, with, usize::MAX)
    }

    pub fn replacen<P: Pattern>(&self, pattern: P, with: &str, count: usize) -> String {
        let mut result = String::with_capacity(self.len());
        let mut searcher = Searcher::new(self, pattern);
        let mut copied = 0;
        for _ in 0..count {
            let Some((start, end)) = searcher.next() else { break };
            result.push_str(self.part(copied, start));
            result.push_str(with);
            copied = end;
        }
        result.push_str(self.part(copied, self.len()));
        result
    }

    pub fn matches<P: Pattern>(&self, pattern: P) -> Matches<'_, P> {
        Matches(Searcher::new(self, pattern))
    }

    pub fn rmatches<P: Pattern>(&self, pattern: P) -> RMatches<'_, P> {
        RMatches(Searcher::new(self, pattern))
    }

    pub fn match_indices<P: Pattern>(&self, pattern: P) -> MatchIndices<'_, P> {
        MatchIndices(Searcher::new(self, pattern))
    }

    pub fn rmatch_indices<P: Pattern>(&self, pattern: P) -> RMatchIndices<'_, P> {
        RMatchIndices(Searcher::new(self, pattern))
    }
}

fn trim_front<'a, P: Pattern>(mut text: &'a str, pattern: &mut P) -> &'a str {
    while let Some(len @ 1..) = pattern.prefix_of(text) {
        text = text.part(len, text.len());
    }
    text
}

fn trim_back<'a, P: Pattern>(mut text: &'a str, pattern: &mut P) -> &'a str {
    while let Some(len @ 1..) = pattern.suffix_of(text) {
        text = text.part(0, text.len() - len);
    }
    text
}

macro_rules! match_iterators {
    ($($type:ident $next:ident $next_back:ident -> $item:ty: |$start:pat_param, $text:ident| $make:expr;)+) => {$(
        /// Yields the matches of a pattern.
        #[derive(Clone)]
        pub struct $type<'a, P>(Searcher<'a, P>);

        impl<'a, P: Pattern> $type<'a, P> {
            fn item(&self, (start, end): (usize, usize)) -> $item {
                let ($start, $text) = (start, self.0.text.part(start, end));
                $make
            }
        }

        impl<'a, P: Pattern> Iterator for $type<'a, P> {
            type Item = $item;

            fn next(&mut self) -> Option<$item> { self.0.$next().map(|found| self.item(found)) }
        }

        impl<P: Pattern> FusedIterator for $type<'_, P> {}

        impl<'a, P: CharPattern> DoubleEndedIterator for $type<'a, P> {
            fn next_back(&mut self) -> Option<$item> { self.0.$next_back().map(|found| self.item(found)) }
        }
    )+};
}

match_iterators! {
    Matches next next_back -> &'a str: |_, text| text;
    RMatches next_back next -> &'a str: |_, text| text;
    MatchIndices next next_back -> (usize, &'a str): |start, text| (start, text);
    RMatchIndices next_back next -> (usize, &'a str): |start, text| (start, text);
}

debug_by_name!(Matches<'_, P>, RMatches<'_, P>, MatchIndices<'_, P>, RMatchIndices<'_, P>);
