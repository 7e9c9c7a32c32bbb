//! The fast hasher that tables use in place of `RandomState`'s.

use super::Hasher;
use crate::intrinsics as raw;

/// Mixes in a word at a time. Which keys collide depends on the context's seed, so a stranger
/// cannot choose them.
pub(crate) struct QuickHasher {
    state: u64,
}

impl QuickHasher {
    pub(crate) fn new() -> QuickHasher {
        QuickHasher { state: raw::hash_seed() }
    }
}

impl Hasher for QuickHasher {
    fn finish(&self) -> u64 {
        self.state
    }
    fn write(&mut self, bytes: &[u8]) {
        self.write_u64(raw::bytes_hash(bytes))
    }
    fn write_u8(&mut self, value: u8) {
        self.write_u64(value as u64)
    }
    fn write_u16(&mut self, value: u16) {
        self.write_u64(value as u64)
    }
    fn write_u32(&mut self, value: u32) {
        self.write_u64(value as u64)
    }
    fn write_usize(&mut self, value: usize) {
        self.write_u64(value as u64)
    }

    fn write_u64(&mut self, value: u64) {
        self.state = raw::hash_mix(self.state ^ value, 0x9E37_79B9_7F4A_7C15);
    }
}
