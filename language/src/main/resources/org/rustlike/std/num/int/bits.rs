//! Integers as bits and bytes.

use crate::array::ByteArray;
use crate::intrinsics as raw;
use crate::num::Integer;

impl<T: Integer> T {
    pub const fn count_ones(self) -> u32 {
        raw::count_ones(self)
    }
    pub const fn count_zeros(self) -> u32 {
        raw::count_ones(!self)
    }
    pub const fn leading_zeros(self) -> u32 {
        raw::leading_zeros(self)
    }
    pub const fn leading_ones(self) -> u32 {
        raw::leading_zeros(!self)
    }
    pub const fn trailing_zeros(self) -> u32 {
        raw::trailing_zeros(self)
    }
    pub const fn trailing_ones(self) -> u32 {
        raw::trailing_zeros(!self)
    }
    pub const fn rotate_left(self, n: u32) -> T {
        raw::rotate_left(self, n)
    }
    pub const fn rotate_right(self, n: u32) -> T {
        raw::rotate_left(self, raw::wrapping_sub(0, n) % raw::int_bits::<T>())
    }
    pub const fn reverse_bits(self) -> T {
        raw::reverse_bits(self)
    }
    pub const fn swap_bytes(self) -> T {
        raw::swap_bytes(self)
    }
    pub const fn to_be(self) -> T {
        raw::swap_bytes(self)
    }
    pub const fn to_le(self) -> T {
        self
    }
    pub const fn from_be(value: T) -> T {
        raw::swap_bytes(value)
    }
    pub const fn from_le(value: T) -> T {
        value
    }

    pub const fn to_le_bytes(self) -> T::Bytes {
        <T::Bytes as ByteArray>::little_endian(self)
    }
    pub const fn to_be_bytes(self) -> T::Bytes {
        self.swap_bytes().to_le_bytes()
    }
    pub const fn to_ne_bytes(self) -> T::Bytes {
        self.to_le_bytes()
    }
    pub const fn from_le_bytes(bytes: T::Bytes) -> T {
        ByteArray::read_little_endian::<T>(bytes)
    }
    pub const fn from_be_bytes(bytes: T::Bytes) -> T {
        T::from_le_bytes(bytes).swap_bytes()
    }
    pub const fn from_ne_bytes(bytes: T::Bytes) -> T {
        T::from_le_bytes(bytes)
    }
}
