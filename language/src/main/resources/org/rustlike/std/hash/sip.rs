//! SipHash-1-3. `new` has a key of zero, so that a program that prints a hash prints Rust's.

use super::Hasher;

/// The general-purpose hasher.
#[derive(Clone, Debug)]
pub struct DefaultHasher {
    state: [u64; 4],
    /// The bytes since the last whole word.
    tail: u64,
    len: u64,
}

impl DefaultHasher {
    pub const fn new() -> DefaultHasher {
        DefaultHasher {
            state: [0x736f6d6570736575, 0x646f72616e646f6d, 0x6c7967656e657261, 0x7465646279746573],
            tail: 0,
            len: 0,
        }
    }

    pub(super) fn with_key(key: u64) -> DefaultHasher {
        DefaultHasher { state: DefaultHasher::new().state.map(|word| word ^ key), tail: 0, len: 0 }
    }
}

fn round([mut a, mut b, mut c, mut d]: [u64; 4]) -> [u64; 4] {
    a = a.wrapping_add(b);
    c = c.wrapping_add(d);
    b = b.rotate_left(13) ^ a;
    d = d.rotate_left(16) ^ c;
    a = a.rotate_left(32).wrapping_add(d);
    c = c.wrapping_add(b);
    [a, b.rotate_left(17) ^ c, c.rotate_left(32), d.rotate_left(21) ^ a]
}

fn absorb(mut state: [u64; 4], word: u64) -> [u64; 4] {
    state[3] ^= word;
    state = round(state);
    state[0] ^= word;
    state
}

impl Hasher for DefaultHasher {
    fn write(&mut self, bytes: &[u8]) {
        for byte in bytes {
            self.tail |= (*byte as u64) << (self.len % 8 * 8);
            self.len += 1;
            if self.len % 8 == 0 {
                self.state = absorb(self.state, self.tail);
                self.tail = 0;
            }
        }
    }

    fn finish(&self) -> u64 {
        let mut state = absorb(self.state, self.len << 56 | self.tail);
        state[2] ^= 0xFF;
        let [a, b, c, d] = round(round(round(state)));
        a ^ b ^ c ^ d
    }
}

impl Default for DefaultHasher {
    fn default() -> Self {
        DefaultHasher::new()
    }
}
