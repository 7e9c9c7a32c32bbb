//! Why bytes are no C string, or a C string is no text.

use super::CString;
use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::io;
use crate::str::Utf8Error;

/// Bytes that hold a zero, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NulError(pub(super) usize, pub(super) Vec<u8>);

impl NulError {
    pub fn nul_position(&self) -> usize {
        self.0
    }

    pub fn into_vec(self) -> Vec<u8> {
        self.1
    }
}

impl Display for NulError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "nul byte found in provided data at position: {}", self.0)
    }
}

impl Error for NulError {}

impl From<NulError> for io::Error {
    fn from(_error: NulError) -> io::Error {
        io::Error::with_message(io::ErrorKind::InvalidInput, "data provided contains a nul byte")
    }
}

/// Bytes hold no zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromBytesUntilNulError(pub(super) ());

error_with_message!(FromBytesUntilNulError, "data provided does not contain a nul");

/// The first zero of some bytes is not their last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FromBytesWithNulError {
    InteriorNul { position: usize },
    NotNulTerminated,
}

impl FromBytesWithNulError {
    fn explain(self, word_for_place: &str, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::InteriorNul { position } => {
                write!(f, "data provided contains an interior nul byte at {word_for_place} {position}")
            }
            Self::NotNulTerminated => f.write_str("data provided is not nul terminated"),
        }
    }
}

impl Display for FromBytesWithNulError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.explain("byte position", f)
    }
}

impl Error for FromBytesWithNulError {}

/// As `FromBytesWithNulError`, with the bytes given back.
#[derive(Clone, PartialEq, Eq)]
pub struct FromVecWithNulError {
    pub(super) fault: FromBytesWithNulError,
    pub(super) bytes: Vec<u8>,
}

impl FromVecWithNulError {
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }
}

impl Debug for FromVecWithNulError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let kind = fmt::from_fn(|f| match self.fault {
            FromBytesWithNulError::InteriorNul { position } => {
                f.debug_tuple("InteriorNul").field(&position).finish()
            }
            other => Debug::fmt(&other, f),
        });
        f.debug_struct("FromVecWithNulError").field("error_kind", &kind).field("bytes", &self.bytes).finish()
    }
}

impl Display for FromVecWithNulError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.fault.explain("pos", f)
    }
}

impl Error for FromVecWithNulError {}

/// A C string that is not UTF-8, given back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IntoStringError {
    pub(super) inner: CString,
    pub(super) error: Utf8Error,
}

impl IntoStringError {
    pub fn into_cstring(self) -> CString {
        self.inner
    }

    pub fn utf8_error(&self) -> Utf8Error {
        self.error
    }
}

impl Display for IntoStringError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("C string contained non-utf8 bytes")
    }
}

impl Error for IntoStringError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(&self.error)
    }
}
