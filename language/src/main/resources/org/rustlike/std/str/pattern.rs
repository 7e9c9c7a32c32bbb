//! What a text can be searched for: a character, a string, one of several characters, or a test.

use crate::intrinsics as raw;

/// A match is given by the offsets of its start and its end.
pub trait Pattern: Sized {
    fn first_in(&mut self, text: &str) -> Option<(usize, usize)>;

    fn last_in(&mut self, text: &str) -> Option<(usize, usize)>;

    /// The length of a match at the start of `text`.
    fn prefix_of(&mut self, text: &str) -> Option<usize>;

    /// The length of a match at the end of `text`.
    fn suffix_of(&mut self, text: &str) -> Option<usize>;
}

/// The patterns that match single characters, and so find the same matches from either end.
pub trait CharPattern: Pattern {}

fn found(at: isize, len: usize) -> Option<(usize, usize)> {
    if at < 0 {
        None
    } else {
        Some((at as usize, at as usize + len))
    }
}

macro_rules! text_patterns {
    ($($type:ty),+) => {$(
        impl Pattern for $type {
            fn first_in(&mut self, text: &str) -> Option<(usize, usize)> { found(raw::bytes_find(text.as_bytes(), self.as_bytes()), self.len()) }

            fn last_in(&mut self, text: &str) -> Option<(usize, usize)> { found(raw::bytes_rfind(text.as_bytes(), self.as_bytes()), self.len()) }

            fn prefix_of(&mut self, text: &str) -> Option<usize> { text.as_bytes().starts_with(self.as_bytes()).then_some(self.len()) }

            fn suffix_of(&mut self, text: &str) -> Option<usize> { text.as_bytes().ends_with(self.as_bytes()).then_some(self.len()) }
        }
    )+};
}

text_patterns!(&str, &&str, &String);

impl Pattern for char {
    fn first_in(&mut self, text: &str) -> Option<(usize, usize)> {
        if self.is_ascii() {
            found(raw::bytes_find_byte(text.as_bytes(), *self as u8), 1)
        } else {
            self.as_text().first_in(text)
        }
    }

    fn last_in(&mut self, text: &str) -> Option<(usize, usize)> {
        self.as_text().last_in(text)
    }

    fn prefix_of(&mut self, text: &str) -> Option<usize> {
        (text.chars().next()? == *self).then_some(self.len_utf8())
    }

    fn suffix_of(&mut self, text: &str) -> Option<usize> {
        (text.chars().next_back()? == *self).then_some(self.len_utf8())
    }
}

impl CharPattern for char {}

macro_rules! test_patterns {
    ($([$($generics:tt)*] $type:ty: |$pattern:ident, $c:ident| $test:expr;)+) => {$(
        impl<$($generics)*> Pattern for $type {
            fn first_in(&mut self, text: &str) -> Option<(usize, usize)> {
                let $pattern = self;
                let (start, c) = text.char_indices().find(|&(_, $c)| $test)?;
                Some((start, start + c.len_utf8()))
            }

            fn last_in(&mut self, text: &str) -> Option<(usize, usize)> {
                let $pattern = self;
                let (start, c) = text.char_indices().rfind(|&(_, $c)| $test)?;
                Some((start, start + c.len_utf8()))
            }

            fn prefix_of(&mut self, text: &str) -> Option<usize> {
                let ($pattern, $c) = (self, text.chars().next()?);
                if $test { Some($c.len_utf8()) } else { None }
            }

            fn suffix_of(&mut self, text: &str) -> Option<usize> {
                let ($pattern, $c) = (self, text.chars().next_back()?);
                if $test { Some($c.len_utf8()) } else { None }
            }
        }

        impl<$($generics)*> CharPattern for $type {}
    )+};
}

test_patterns! {
    [F: FnMut(char) -> bool] F: |test, c| test(c);
    [] &[char]: |set, c| set.contains(&c);
    [const N: usize] [char; N]: |set, c| set.contains(&c);
    [const N: usize] &[char; N]: |set, c| set.contains(&c);
}

/// Finds matches that do not overlap, from either end of a text.
#[derive(Clone)]
pub(super) struct Searcher<'a, P> {
    pub(super) text: &'a str,
    pattern: P,
    /// The bytes not yet searched. An empty match moves one end a character further, perhaps past the other.
    front: usize,
    back: usize,
    done: bool,
}

impl<'a, P: Pattern> Searcher<'a, P> {
    pub(super) fn new(text: &'a str, pattern: P) -> Self {
        Searcher { text, pattern, front: 0, back: text.len(), done: false }
    }

    pub(super) fn next(&mut self) -> Option<(usize, usize)> {
        if self.done {
            return None;
        }
        let offset = self.front;
        let (start, end) = self.pattern.first_in(self.text.part(offset, self.back))?;
        self.front = offset + end;
        if start == end {
            self.done = self.front == self.back;
            self.front = self.text.ceil_char_boundary(self.front + 1);
        }
        Some((offset + start, offset + end))
    }

    pub(super) fn next_back(&mut self) -> Option<(usize, usize)> {
        if self.done {
            return None;
        }
        let offset = self.front;
        let (start, end) = self.pattern.last_in(self.text.part(offset, self.back))?;
        self.back = offset + start;
        if start == end {
            self.done = self.front == self.back;
            self.back = self.text.floor_char_boundary(self.back.saturating_sub(1));
        }
        Some((offset + start, offset + end))
    }
}
