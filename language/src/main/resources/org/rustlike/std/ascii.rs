//! Escaping bytes as printable ASCII.

use crate::fmt::{self, Display, Formatter};
use crate::intrinsics as raw;
use crate::vec;

/// Yields the bytes of an escaped form, or prints them.
#[derive(Clone)]
pub struct EscapeDefault {
    inner: vec::IntoIter<u8>,
}

pub fn escape_default(byte: u8) -> EscapeDefault {
    EscapeDefault::of(&[byte])
}

impl EscapeDefault {
    pub(crate) fn of(bytes: &[u8]) -> Self {
        let mut text = String::new();
        for &byte in bytes {
            if matches!(byte, b'\t' | b'\n' | b'\r' | b' '..=b'~') {
                text.extend((byte as char).escape_default());
            } else {
                text.push_str(&format!("\\x{byte:02x}"));
            }
        }
        EscapeDefault { inner: text.into_bytes().into_iter() }
    }
}

wrap_iterator!(both_ways exact [] EscapeDefault => u8, |byte| byte);

impl Display for EscapeDefault {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(raw::transmute::<&[u8], &str>(self.inner.as_slice()))
    }
}
