//! Text from bytes, and text in another case.

use crate::error::Error;
use crate::fmt::{self, Display, Formatter};
use crate::intrinsics as raw;

impl str {
    pub const fn from_utf8(bytes: &[u8]) -> Result<&str, Utf8Error> {
        from_utf8(bytes)
    }

    pub const fn from_utf8_mut(bytes: &mut [u8]) -> Result<&mut str, Utf8Error> {
        from_utf8_mut(bytes)
    }

    pub fn to_lowercase(&self) -> String {
        if self.is_ascii() {
            self.to_ascii_lowercase()
        } else {
            String::from_text(raw::text_to_lowercase(self))
        }
    }

    pub fn to_uppercase(&self) -> String {
        if self.is_ascii() {
            self.to_ascii_uppercase()
        } else {
            String::from_text(raw::text_to_uppercase(self))
        }
    }

    pub const fn is_ascii(&self) -> bool {
        raw::utf8_char_count(self) == self.len()
    }

    pub fn to_ascii_lowercase(&self) -> String {
        String::from_valid(self.as_bytes().to_ascii_lowercase())
    }

    pub fn to_ascii_uppercase(&self) -> String {
        String::from_valid(self.as_bytes().to_ascii_uppercase())
    }

    pub const fn make_ascii_lowercase(&mut self) {
        raw::transmute::<&mut str, &mut [u8]>(self).make_ascii_lowercase();
    }

    pub const fn make_ascii_uppercase(&mut self) {
        raw::transmute::<&mut str, &mut [u8]>(self).make_ascii_uppercase();
    }

    pub const fn eq_ignore_ascii_case(&self, other: &str) -> bool {
        self.as_bytes().eq_ignore_ascii_case(other.as_bytes())
    }

    pub const fn trim_ascii(&self) -> &str {
        self.trim_ascii_start().trim_ascii_end()
    }

    pub const fn trim_ascii_start(&self) -> &str {
        raw::transmute::<&[u8], &str>(self.as_bytes().trim_ascii_start())
    }

    pub const fn trim_ascii_end(&self) -> &str {
        raw::transmute::<&[u8], &str>(self.as_bytes().trim_ascii_end())
    }

    pub fn into_string(self: Box<Self>) -> String {
        String::from_valid(self.into_boxed_bytes().into_vec())
    }

    pub fn into_boxed_bytes(self: Box<Self>) -> Box<[u8]> {
        raw::transmute::<Box<str>, Box<[u8]>>(self)
    }
}

pub const fn from_utf8(bytes: &[u8]) -> Result<&str, Utf8Error> {
    let valid_up_to = raw::utf8_valid_len(bytes);
    if valid_up_to == bytes.len() {
        Ok(raw::transmute::<&[u8], &str>(bytes))
    } else {
        Err(Utf8Error { valid_up_to, error_len: invalid_len(&bytes[valid_up_to..]) })
    }
}

pub const fn from_utf8_mut(bytes: &mut [u8]) -> Result<&mut str, Utf8Error> {
    Ok(from_utf8(bytes)?.assume_mutable())
}

/// How many bytes could start a character before one that cannot go on; `None` if the input ends first.
fn invalid_len(bytes: &[u8]) -> Option<u8> {
    let (mut low, mut high): (u8, u8) = match bytes[0] {
        0xE0 => (0xA0, 0xBF),
        0xED => (0x80, 0x9F),
        0xF0 => (0x90, 0xBF),
        0xF4 => (0x80, 0x8F),
        0xC2..=0xF3 => (0x80, 0xBF),
        _ => return Some(1),
    };
    for index in 1..bytes.len() {
        if bytes[index] < low || bytes[index] > high {
            return Some(index as u8);
        }
        (low, high) = (0x80, 0xBF);
    }
    None
}

/// Bytes are not UTF-8.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Utf8Error {
    valid_up_to: usize,
    error_len: Option<u8>,
}

impl Utf8Error {
    pub const fn valid_up_to(&self) -> usize {
        self.valid_up_to
    }

    pub const fn error_len(&self) -> Option<usize> {
        self.error_len.map(|len| len as usize)
    }
}

impl Display for Utf8Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.error_len {
            Some(len) => write!(f, "invalid utf-8 sequence of {len} bytes from index {}", self.valid_up_to),
            None => write!(f, "incomplete utf-8 byte sequence from index {}", self.valid_up_to),
        }
    }
}

impl Error for Utf8Error {}

/// Text is neither `true` nor `false`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseBoolError;

error_with_message!(ParseBoolError, "provided string was not `true` or `false`");
