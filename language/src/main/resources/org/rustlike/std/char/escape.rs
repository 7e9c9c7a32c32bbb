//! What turns one character into several: a change of case, or an escape.

use crate::fmt::{self, Debug, Display, Formatter, Write};
use crate::intrinsics as raw;
use crate::iter::exactly;

impl char {
    pub fn to_lowercase(self) -> ToLowercase {
        ToLowercase {
            inner: if self.is_ascii() {
                Few::one(self.to_ascii_lowercase())
            } else {
                Few::of(raw::text_to_lowercase(self.as_text()))
            },
        }
    }

    pub fn to_uppercase(self) -> ToUppercase {
        ToUppercase {
            inner: if self.is_ascii() {
                Few::one(self.to_ascii_uppercase())
            } else {
                Few::of(raw::text_to_uppercase(self.as_text()))
            },
        }
    }

    pub fn escape_unicode(self) -> EscapeUnicode {
        EscapeUnicode { inner: unicode_escape(self) }
    }

    pub fn escape_default(self) -> EscapeDefault {
        EscapeDefault { inner: escape(self, matches!(self, ' '..='~')) }
    }

    pub fn escape_debug(self) -> EscapeDebug {
        EscapeDebug { inner: if self == '\0' { Few::of("\\0") } else { escape(self, !self.needs_escape()) } }
    }

    /// Whether `{:?}` escapes this character, counting both quotes.
    pub(crate) fn needs_escape(self) -> bool {
        if self.is_ascii() {
            matches!(self, '\0'..='\x1F' | '\x7F' | '\\' | '"' | '\'')
        } else {
            !raw::char_is_printable(self)
        }
    }
}

fn escape(c: char, is_printable: bool) -> Few {
    match c {
        '\t' => Few::of("\\t"),
        '\r' => Few::of("\\r"),
        '\n' => Few::of("\\n"),
        '\\' | '\'' | '"' => Few { first: Some('\\'), rest: c.as_text() },
        _ if is_printable => Few::one(c),
        _ => unicode_escape(c),
    }
}

fn unicode_escape(c: char) -> Few {
    let digits = raw::int_digits(c as u32, 16).as_bytes();
    let mut bytes = *b"\\u{      }";
    bytes[3..3 + digits.len()].copy_from_slice(digits);
    bytes[3 + digits.len()] = b'}';
    Few::of(raw::transmute::<&[u8], &str>(raw::slice_part(&bytes, 0, 4 + digits.len())))
}

/// A few characters; a single one needs no text.
#[derive(Clone)]
struct Few {
    first: Option<char>,
    rest: &'static str,
}

impl Few {
    fn one(c: char) -> Few {
        Few { first: Some(c), rest: "" }
    }

    fn of(text: &'static str) -> Few {
        Few { first: None, rest: text }
    }

    fn next(&mut self) -> Option<char> {
        if self.first.is_some() || self.rest.is_empty() {
            return self.first.take();
        }
        let mut chars = self.rest.chars();
        let c = chars.next();
        self.rest = chars.as_str();
        c
    }

    fn next_back(&mut self) -> Option<char> {
        let mut chars = self.rest.chars();
        let c = chars.next_back();
        self.rest = chars.as_str();
        c.or_else(|| self.first.take())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        exactly(self.first.is_some() as usize + raw::utf8_char_count(self.rest))
    }
}

macro_rules! few_characters {
    ($($type:ident $(, $both_ways:ident)?: $show:ident;)+) => {$(
        /// Yields the characters that one has become, or prints them.
        #[derive(Clone)]
        pub struct $type { inner: Few }

        wrap_iterator!($($both_ways)? exact [] $type => char, |c| c);
        debug_with! { [] $type: |this, f| f.debug_tuple(stringify!($type)).field(&$show(this.clone())).finish(); }

        impl Display for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                if let Some(c) = self.inner.first {
                    f.write_char(c)?;
                }
                f.write_str(self.inner.rest)
            }
        }
    )+};
}

few_characters! {
    ToLowercase, both_ways: as_case_mapping;
    ToUppercase, both_ways: as_case_mapping;
    EscapeUnicode: as_escape;
    EscapeDefault: as_escape;
    EscapeDebug: as_escape;
}

fn as_case_mapping(chars: impl Iterator<Item = char>) -> impl Debug {
    let chars = chars.collect::<Vec<char>>().into_iter();
    fmt::from_fn(move |f| f.debug_tuple("CaseMappingIter").field(&chars).finish())
}

fn as_escape(text: impl Display) -> impl Debug {
    fmt::from_fn(move |f| f.debug_tuple("EscapeIterInner").field(&format_args!("'{text}'")).finish())
}
