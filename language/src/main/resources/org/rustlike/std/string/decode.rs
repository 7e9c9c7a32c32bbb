//! Making a string of bytes or of UTF-16.

use crate::borrow::Cow;
use crate::error::Error;
use crate::fmt::{self, Display, Formatter};
use crate::intrinsics as raw;
use crate::str::{from_utf8, Utf8Error};

impl String {
    pub fn from_utf8(bytes: Vec<u8>) -> Result<String, FromUtf8Error> {
        match from_utf8(&bytes).err() {
            None => Ok(String { vec: bytes }),
            Some(error) => Err(FromUtf8Error { bytes, error }),
        }
    }

    pub fn from_utf8_lossy(bytes: &[u8]) -> Cow<'_, str> {
        let mut text = String::new();
        let mut rest = bytes;
        loop {
            match from_utf8(rest) {
                Ok(valid) if text.is_empty() => return Cow::Borrowed(valid),
                Ok(valid) => return Cow::Owned(text + valid),
                Err(error) => {
                    let (valid, invalid) = rest.split_at(error.valid_up_to());
                    text.push_str(raw::transmute::<&[u8], &str>(valid));
                    text.push(char::REPLACEMENT_CHARACTER);
                    rest = &invalid[error.error_len().unwrap_or(invalid.len())..];
                }
            }
        }
    }

    pub fn from_utf16(units: &[u16]) -> Result<String, FromUtf16Error> {
        decode_utf16(units, None).ok_or(FromUtf16Error(()))
    }

    pub fn from_utf16_lossy(units: &[u16]) -> String {
        decode_utf16(units, Some(char::REPLACEMENT_CHARACTER)).unwrap()
    }
}

/// A lone surrogate becomes `replacement`, or fails the whole without one.
fn decode_utf16(mut units: &[u16], replacement: Option<char>) -> Option<String> {
    let mut text = String::new();
    loop {
        let (code, len) = match *units {
            [] => return Some(text),
            [high @ 0xD800..=0xDBFF, low @ 0xDC00..=0xDFFF, ..] => {
                (0x10000 + ((high as u32 & 0x3FF) << 10 | low as u32 & 0x3FF), 2)
            }
            [unit, ..] => (unit as u32, 1),
        };
        text.push(char::from_u32(code).or(replacement)?);
        units = &units[len..];
    }
}

impl TryFrom<Vec<u8>> for String {
    type Error = FromUtf8Error;

    fn try_from(bytes: Vec<u8>) -> Result<String, FromUtf8Error> {
        String::from_utf8(bytes)
    }
}

/// Bytes that are not UTF-8, given back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromUtf8Error {
    bytes: Vec<u8>,
    error: Utf8Error,
}

impl FromUtf8Error {
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }

    pub fn utf8_error(&self) -> Utf8Error {
        self.error
    }
}

impl Display for FromUtf8Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.error, f)
    }
}

impl Error for FromUtf8Error {}

/// Code units are not UTF-16.
#[derive(Debug)]
pub struct FromUtf16Error(());

error_with_message!(FromUtf16Error, "invalid utf-16: lone surrogate found");
