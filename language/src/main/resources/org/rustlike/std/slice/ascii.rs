//! Bytes as ASCII text.

use crate::ascii::EscapeDefault;

impl [u8] {
    pub const fn is_ascii(&self) -> bool {
        self.iter().all(|byte| *byte < 0x80)
    }

    pub const fn eq_ignore_ascii_case(&self, other: &[u8]) -> bool {
        self.len() == other.len() && self.iter().zip(other).all(|(a, b)| a.eq_ignore_ascii_case(b))
    }

    pub const fn make_ascii_uppercase(&mut self) {
        for byte in self {
            *byte = byte.to_ascii_uppercase();
        }
    }

    pub const fn make_ascii_lowercase(&mut self) {
        for byte in self {
            *byte = byte.to_ascii_lowercase();
        }
    }

    pub fn to_ascii_uppercase(&self) -> Vec<u8> {
        let mut copy = self.to_vec();
        copy.make_ascii_uppercase();
        copy
    }

    pub fn to_ascii_lowercase(&self) -> Vec<u8> {
        let mut copy = self.to_vec();
        copy.make_ascii_lowercase();
        copy
    }

    pub const fn trim_ascii_start(&self) -> &[u8] {
        &self[self.iter().take_while(|byte| byte.is_ascii_whitespace()).count()..]
    }

    pub const fn trim_ascii_end(&self) -> &[u8] {
        &self[..self.len() - self.iter().rev().take_while(|byte| byte.is_ascii_whitespace()).count()]
    }

    pub const fn trim_ascii(&self) -> &[u8] {
        self.trim_ascii_start().trim_ascii_end()
    }

    pub fn escape_ascii(&self) -> EscapeDefault {
        EscapeDefault::of(self)
    }
}
