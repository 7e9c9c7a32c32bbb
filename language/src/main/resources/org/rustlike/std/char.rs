//! Unicode scalar values.

mod decode;
#[impls(escape_debug, escape_default, escape_unicode, needs_escape, to_lowercase, to_uppercase)]
mod escape;

pub use self::decode::{decode_utf16, DecodeUtf16, DecodeUtf16Error};
pub use self::escape::{EscapeDebug, EscapeDefault, EscapeUnicode, ToLowercase, ToUppercase};

use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter, Write};
use crate::intrinsics as raw;
use crate::str::FromStr;

pub const MAX: char = '\u{10FFFF}';
pub const REPLACEMENT_CHARACTER: char = '\u{FFFD}';

pub const unsafe fn from_u32_unchecked(code: u32) -> char {
    match from_u32(code) {
        Some(c) => c,
        None => raw::undefined("`from_u32_unchecked` is given a number that is no `char`"),
    }
}

pub const fn from_u32(code: u32) -> Option<char> {
    if code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF) {
        None
    } else {
        Some(raw::transmute::<u32, char>(code))
    }
}

pub const fn from_digit(digit: u32, radix: u32) -> Option<char> {
    if radix > 36 {
        raw::panic("from_digit: radix is too high (maximum 36)");
    }
    if digit >= radix {
        None
    } else if digit < 10 {
        Some((b'0' + digit as u8) as char)
    } else {
        Some((b'a' + (digit - 10) as u8) as char)
    }
}

impl char {
    pub const MIN: char = '\0';
    pub const MAX: char = MAX;
    pub const REPLACEMENT_CHARACTER: char = REPLACEMENT_CHARACTER;
    pub const MAX_LEN_UTF8: usize = 4;
    pub const MAX_LEN_UTF16: usize = 2;

    pub fn decode_utf16<I: IntoIterator<Item = u16>>(units: I) -> DecodeUtf16<I::IntoIter> {
        decode_utf16(units)
    }

    pub const fn from_u32(code: u32) -> Option<char> {
        from_u32(code)
    }

    pub const unsafe fn from_u32_unchecked(code: u32) -> char {
        from_u32_unchecked(code)
    }

    pub const fn from_digit(digit: u32, radix: u32) -> Option<char> {
        from_digit(digit, radix)
    }

    #[inline]
    pub const fn to_digit(self, radix: u32) -> Option<u32> {
        if radix < 2 || radix > 36 {
            raw::panic("to_digit: invalid radix -- radix must be in the range 2 to 36 inclusive");
        }
        let digit = match self {
            '0'..='9' => self as u32 - 48,
            'a'..='z' => self as u32 - 87,
            'A'..='Z' => self as u32 - 55,
            _ => radix,
        };
        if digit < radix {
            Some(digit)
        } else {
            None
        }
    }

    pub const fn is_digit(self, radix: u32) -> bool {
        self.to_digit(radix).is_some()
    }

    pub const fn len_utf8(self) -> usize {
        if self < '\u{80}' {
            1
        } else if self < '\u{800}' {
            2
        } else if self < '\u{10000}' {
            3
        } else {
            4
        }
    }

    pub const fn len_utf16(self) -> usize {
        if self < '\u{10000}' {
            1
        } else {
            2
        }
    }

    pub const fn encode_utf8(self, buffer: &mut [u8]) -> &mut str {
        let (len, mut code) = (self.len_utf8(), self as u32);
        if buffer.len() < len {
            buffer_too_small("encode_utf8", self, len, buffer.len());
        }
        for index in (1..len).rev() {
            buffer[index] = 0x80 | (code & 0x3F) as u8;
            code >>= 6;
        }
        buffer[0] = if len == 1 { code as u8 } else { ((0xF00u32 >> len) | code) as u8 };
        raw::transmute::<&mut [u8], &mut str>(raw::slice_part_mut(buffer, 0, len))
    }

    pub const fn encode_utf16(self, buffer: &mut [u16]) -> &mut [u16] {
        if buffer.len() < self.len_utf16() {
            buffer_too_small("encode_utf16", self, self.len_utf16(), buffer.len());
        }
        if let Some(beyond) = (self as u32).checked_sub(0x10000) {
            buffer[0] = 0xD800 | (beyond >> 10) as u16;
            buffer[1] = 0xDC00 | (beyond & 0x3FF) as u16;
        } else {
            buffer[0] = self as u16;
        }
        &mut buffer[..self.len_utf16()]
    }

    /// This character alone, in bytes that live as long as the reference does.
    pub(crate) fn as_text(self) -> &'static str {
        let mut bytes = [0u8; 4];
        raw::extend::<str>(self.encode_utf8(&mut bytes))
    }

    pub fn is_alphabetic(self) -> bool {
        if self.is_ascii() {
            self.is_ascii_alphabetic()
        } else {
            raw::char_is_alphabetic(self)
        }
    }
    pub fn is_numeric(self) -> bool {
        if self.is_ascii() {
            self.is_ascii_digit()
        } else {
            raw::char_is_numeric(self)
        }
    }
    pub fn is_alphanumeric(self) -> bool {
        self.is_alphabetic() || self.is_numeric()
    }
    pub const fn is_lowercase(self) -> bool {
        if self.is_ascii() {
            self.is_ascii_lowercase()
        } else {
            raw::char_is_lowercase(self)
        }
    }
    pub const fn is_uppercase(self) -> bool {
        if self.is_ascii() {
            self.is_ascii_uppercase()
        } else {
            raw::char_is_uppercase(self)
        }
    }
    pub fn is_control(self) -> bool {
        matches!(self, '\0'..='\x1F' | '\x7F'..='\u{9F}')
    }

    pub const fn is_whitespace(self) -> bool {
        if self <= ' ' {
            self == ' ' || (self >= '\t' && self <= '\r')
        } else {
            self >= '\u{85}' && is_wide_space(self)
        }
    }

    pub const fn is_ascii(&self) -> bool {
        *self < '\u{80}'
    }
    pub const fn is_ascii_alphabetic(&self) -> bool {
        matches!(*self, 'a'..='z' | 'A'..='Z')
    }
    pub const fn is_ascii_alphanumeric(&self) -> bool {
        matches!(*self, 'a'..='z' | 'A'..='Z' | '0'..='9')
    }
    pub const fn is_ascii_uppercase(&self) -> bool {
        matches!(*self, 'A'..='Z')
    }
    pub const fn is_ascii_lowercase(&self) -> bool {
        matches!(*self, 'a'..='z')
    }
    pub const fn is_ascii_digit(&self) -> bool {
        matches!(*self, '0'..='9')
    }
    pub const fn is_ascii_hexdigit(&self) -> bool {
        matches!(*self, '0'..='9' | 'a'..='f' | 'A'..='F')
    }
    pub const fn is_ascii_punctuation(&self) -> bool {
        self.is_ascii_graphic() && !self.is_ascii_alphanumeric()
    }
    pub const fn is_ascii_graphic(&self) -> bool {
        matches!(*self, '!'..='~')
    }
    pub const fn is_ascii_whitespace(&self) -> bool {
        matches!(*self, ' ' | '\t' | '\n' | '\x0C' | '\r')
    }
    pub const fn is_ascii_control(&self) -> bool {
        matches!(*self, '\0'..='\x1F' | '\x7F')
    }
    pub const fn to_ascii_uppercase(&self) -> char {
        if self.is_ascii_lowercase() {
            (*self as u8 ^ 0x20) as char
        } else {
            *self
        }
    }
    pub const fn to_ascii_lowercase(&self) -> char {
        if self.is_ascii_uppercase() {
            (*self as u8 ^ 0x20) as char
        } else {
            *self
        }
    }
    pub const fn make_ascii_uppercase(&mut self) {
        *self = self.to_ascii_uppercase();
    }
    pub const fn make_ascii_lowercase(&mut self) {
        *self = self.to_ascii_lowercase();
    }
    pub const fn eq_ignore_ascii_case(&self, other: &char) -> bool {
        self.to_ascii_lowercase() == other.to_ascii_lowercase()
    }
}

#[cold]
const fn is_wide_space(c: char) -> bool {
    matches!(
        c,
        '\u{85}' | '\u{A0}' | '\u{1680}' | '\u{2000}'
            ..='\u{200A}' | '\u{2028}' | '\u{2029}' | '\u{202F}' | '\u{205F}' | '\u{3000}'
    )
}

#[cold]
fn buffer_too_small(method: &str, c: char, needed: usize, len: usize) -> ! {
    panic!("{method}: need {needed} bytes to encode U+{:04X} but buffer has just {len}", c as u32)
}

impl Debug for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("'")?;
        if *self != '"' && self.needs_escape() {
            Display::fmt(&self.escape_debug(), f)?
        } else {
            f.write_char(*self)?
        }
        f.write_str("'")
    }
}

macro_rules! lossless {
    ($($from:ty => $to:ty),+) => {$(
        impl From<$from> for $to {
            fn from(value: $from) -> $to { value as $to }
        }
    )+};
}

lossless!(u8 => char, char => u32, char => u64, char => u128);

/// A number is not a Unicode scalar value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CharTryFromError(());

error_with_message!(CharTryFromError, "converted integer out of range for `char`");

impl TryFrom<u32> for char {
    type Error = CharTryFromError;

    fn try_from(code: u32) -> Result<char, CharTryFromError> {
        from_u32(code).ok_or(CharTryFromError(()))
    }
}

/// A character's number does not fit the type asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TryFromCharError(());

error_with_message!(TryFromCharError, "unicode code point out of range");

macro_rules! narrowing {
    ($($to:ty),+) => {$(
        impl TryFrom<char> for $to {
            type Error = TryFromCharError;

            fn try_from(c: char) -> Result<$to, TryFromCharError> { if c as $to as u32 == c as u32 { Ok(c as $to) } else { Err(TryFromCharError(())) } }
        }
    )+};
}

narrowing!(u8, u16, usize);

/// Text is not exactly one character.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseCharError {
    kind: CharErrorKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum CharErrorKind {
    EmptyString,
    TooManyChars,
}

impl Display for ParseCharError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            CharErrorKind::EmptyString => "cannot parse char from empty string",
            CharErrorKind::TooManyChars => "too many characters in string",
        })
    }
}

impl Error for ParseCharError {}

impl FromStr for char {
    type Err = ParseCharError;

    fn from_str(text: &str) -> Result<char, ParseCharError> {
        match text.chars().next() {
            Some(c) if c.len_utf8() == text.len() => Ok(c),
            Some(_) => Err(ParseCharError { kind: CharErrorKind::TooManyChars }),
            None => Err(ParseCharError { kind: CharErrorKind::EmptyString }),
        }
    }
}
