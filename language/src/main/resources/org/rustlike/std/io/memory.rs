//! Streams that reach nothing outside the program.

use super::read::{read_buffered, read_exact_in_memory};
use super::vectored::{read_each, write_each};
use super::{BufRead, Error, ErrorKind, IoSlice, IoSliceMut, Read, Result, Seek, SeekFrom, Write};

/// Bytes in memory, with a position.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cursor<T> {
    inner: T,
    pos: u64,
}

impl<T> Cursor<T> {
    pub const fn new(inner: T) -> Self {
        Cursor { inner, pos: 0 }
    }
    pub fn into_inner(self) -> T {
        self.inner
    }
    pub const fn get_ref(&self) -> &T {
        &self.inner
    }
    pub const fn get_mut(&mut self) -> &mut T {
        &mut self.inner
    }
    pub const fn position(&self) -> u64 {
        self.pos
    }
    pub const fn set_position(&mut self, position: u64) {
        self.pos = position;
    }
}

impl<T: AsRef<[u8]>> Read for Cursor<T> {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        read_buffered(self, buffer)
    }

    fn read_exact(&mut self, buffer: &mut [u8]) -> Result<()> {
        read_exact_in_memory(self, buffer)
    }

    fn read_vectored(&mut self, buffers: &mut [IoSliceMut<'_>]) -> Result<usize> {
        read_each(self, buffers)
    }
}

impl<T: AsRef<[u8]>> BufRead for Cursor<T> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        let all: &[u8] = self.inner.as_ref();
        Ok(&all[all.len().min(self.pos as usize)..])
    }

    fn consume(&mut self, count: usize) {
        self.pos += count as u64;
    }
}

impl<T: AsRef<[u8]>> Seek for Cursor<T> {
    fn seek(&mut self, position: SeekFrom) -> Result<u64> {
        let all: &[u8] = self.inner.as_ref();
        let reached = position.resolve(self.pos, all.len() as u64);
        self.pos = reached.ok_or(Error::with_message(
            ErrorKind::InvalidInput,
            "invalid seek to a negative or overflowing position",
        ))?;
        Ok(self.pos)
    }
}

fn write_fixed(all: &mut [u8], position: &mut u64, bytes: &[u8]) -> Result<usize> {
    let start = all.len().min(*position as usize);
    let count = bytes.len().min(all.len() - start);
    all[start..start + count].copy_from_slice(&bytes[..count]);
    *position += count as u64;
    Ok(count)
}

fn write_growing(all: &mut Vec<u8>, position: &mut u64, bytes: &[u8]) -> Result<usize> {
    all.resize(all.len().max(*position as usize + bytes.len()), 0);
    write_fixed(all, position, bytes)
}

macro_rules! writable_cursors {
    ($([$($generics:tt)*] $inner:ty: $write:ident),+) => {$(
        impl<$($generics)*> Write for Cursor<$inner> {
            fn write(&mut self, bytes: &[u8]) -> Result<usize> { $write(&mut self.inner, &mut self.pos, bytes) }
            fn write_vectored(&mut self, buffers: &[IoSlice<'_>]) -> Result<usize> { write_each(self, buffers) }

            fn flush(&mut self) -> Result<()> { Ok(()) }
        }
    )+};
}

writable_cursors!([] Vec<u8>: write_growing, [] &mut Vec<u8>: write_growing);
writable_cursors!([] &mut [u8]: write_fixed, [] Box<[u8]>: write_fixed, [const N: usize] [u8; N]: write_fixed);

/// A source that is at its end.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Empty;

pub const fn empty() -> Empty {
    Empty
}

impl Read for Empty {
    fn read(&mut self, _buffer: &mut [u8]) -> Result<usize> {
        Ok(0)
    }
}

impl BufRead for Empty {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok("".as_bytes())
    }

    fn consume(&mut self, _count: usize) {}
}

impl Seek for Empty {
    fn seek(&mut self, _position: SeekFrom) -> Result<u64> {
        Ok(0)
    }
}

/// A source of one byte without end.
pub struct Repeat(u8);

pub const fn repeat(byte: u8) -> Repeat {
    Repeat(byte)
}

impl Read for Repeat {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        buffer.fill(self.0);
        Ok(buffer.len())
    }

    fn read_vectored(&mut self, buffers: &mut [IoSliceMut<'_>]) -> Result<usize> {
        read_each(self, buffers)
    }
}

/// A destination that forgets everything.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Sink;

pub const fn sink() -> Sink {
    Sink
}

macro_rules! forgetful {
    ($($type:ty),+) => {$(
        impl Write for $type {
            fn write(&mut self, bytes: &[u8]) -> Result<usize> { Ok(bytes.len()) }
            fn write_vectored(&mut self, buffers: &[IoSlice<'_>]) -> Result<usize> { write_each(self, buffers) }
            fn flush(&mut self) -> Result<()> { Ok(()) }
        }
    )+};
}

forgetful!(Sink, &Sink, Empty, &Empty);
debug_by_name!(Repeat);
