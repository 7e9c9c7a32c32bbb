//! Sources of bytes.

use super::vectored::read_each;
use super::{Bytes, Chain, Error, ErrorKind, IoSliceMut, Lines, Result, Split, Take, Write};
use crate::intrinsics as raw;
use crate::str::from_utf8;

pub(super) const BUFFER_SIZE: usize = 8192;

/// A source of bytes.
pub trait Read {
    /// Fills the start of `buffer`, and gives how much; 0 at the end.
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize>;

    fn read_vectored(&mut self, buffers: &mut [IoSliceMut<'_>]) -> Result<usize> {
        match buffers.iter_mut().find(|buffer| !buffer.is_empty()) {
            Some(buffer) => self.read(buffer),
            None => self.read(&mut []),
        }
    }

    fn read_to_end(&mut self, all: &mut Vec<u8>) -> Result<usize> {
        copy(self, all).map(|count| count as usize)
    }

    fn read_to_string(&mut self, text: &mut String) -> Result<usize> {
        let mut bytes = Vec::new();
        self.read_to_end(&mut bytes)?;
        append_text(text, &bytes)
    }

    fn read_exact(&mut self, buffer: &mut [u8]) -> Result<()> {
        let mut filled = 0;
        while filled < buffer.len() {
            match read_some(self, &mut buffer[filled..])? {
                0 => return Err(ended_early()),
                count => filled += count,
            }
        }
        Ok(())
    }

    fn by_ref(&mut self) -> &mut Self
    where
        Self: Sized,
    {
        self
    }

    fn bytes(self) -> Bytes<Self>
    where
        Self: Sized,
    {
        Bytes { inner: self }
    }

    fn chain<R: Read>(self, next: R) -> Chain<Self, R>
    where
        Self: Sized,
    {
        Chain { first: self, second: next, done_first: false }
    }

    fn take(self, limit: u64) -> Take<Self>
    where
        Self: Sized,
    {
        Take { inner: self, len: limit, limit }
    }
}

/// Reads, and tries again if interrupted.
pub(super) fn read_some<R: Read + ?Sized>(source: &mut R, buffer: &mut [u8]) -> Result<usize> {
    loop {
        match source.read(buffer) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            result => return result,
        }
    }
}

fn ended_early() -> Error {
    Error::with_message(ErrorKind::UnexpectedEof, "failed to fill whole buffer")
}

/// `read_exact` for a source whose `fill_buf` gives all that it has. A failure leaves `buffer` alone.
pub(super) fn read_exact_in_memory<B: BufRead>(source: &mut B, buffer: &mut [u8]) -> Result<()> {
    let left = source.fill_buf()?.len();
    if left < buffer.len() {
        source.consume(left);
        return Err(ended_early());
    }
    read_buffered(source, buffer).map(drop)
}

fn append_text(text: &mut String, bytes: &[u8]) -> Result<usize> {
    text.push_str(
        from_utf8(bytes)
            .map_err(|_| Error::with_message(ErrorKind::InvalidData, "stream did not contain valid UTF-8"))?,
    );
    Ok(bytes.len())
}

pub fn copy<R: Read + ?Sized, W: Write + ?Sized>(source: &mut R, destination: &mut W) -> Result<u64> {
    let mut buffer = [0u8; BUFFER_SIZE];
    let mut total = 0;
    loop {
        let count = read_some(source, &mut buffer)?;
        if count == 0 {
            return Ok(total);
        }
        destination.write_all(&buffer[..count])?;
        total += count as u64;
    }
}

pub fn read_to_string<R: Read>(mut source: R) -> Result<String> {
    let mut text = String::new();
    source.read_to_string(&mut text)?;
    Ok(text)
}

/// A source that holds bytes ahead, and so can read up to a delimiter.
pub trait BufRead: Read {
    fn fill_buf(&mut self) -> Result<&[u8]>;

    fn consume(&mut self, count: usize);

    fn read_until(&mut self, delimiter: u8, bytes: &mut Vec<u8>) -> Result<usize> {
        let before = bytes.len();
        loop {
            let ahead = match self.fill_buf() {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                other => other?,
            };
            let found = raw::bytes_find_byte(ahead, delimiter);
            let count = if found < 0 { ahead.len() } else { found as usize + 1 };
            bytes.extend_from_slice(&ahead[..count]);
            self.consume(count);
            if found >= 0 || count == 0 {
                return Ok(bytes.len() - before);
            }
        }
    }

    fn skip_until(&mut self, delimiter: u8) -> Result<usize> {
        self.read_until(delimiter, &mut Vec::new())
    }

    fn read_line(&mut self, text: &mut String) -> Result<usize> {
        let mut bytes = Vec::new();
        self.read_until(b'\n', &mut bytes)?;
        append_text(text, &bytes)
    }

    fn lines(self) -> Lines<Self>
    where
        Self: Sized,
    {
        Lines { buf: self }
    }

    fn split(self, delimiter: u8) -> Split<Self>
    where
        Self: Sized,
    {
        Split { buf: self, delim: delimiter }
    }
}

/// `read` for a source that has `fill_buf`.
pub(super) fn read_buffered<B: BufRead + ?Sized>(source: &mut B, buffer: &mut [u8]) -> Result<usize> {
    let ahead = source.fill_buf()?;
    let count = ahead.len().min(buffer.len());
    buffer[..count].copy_from_slice(&ahead[..count]);
    source.consume(count);
    Ok(count)
}

macro_rules! read_through {
    ($($pointer:ty),+) => {$(
        impl<R: Read + ?Sized> Read for $pointer {
            fn read(&mut self, buffer: &mut [u8]) -> Result<usize> { R::read(&mut **self, buffer) }
            fn read_vectored(&mut self, buffers: &mut [IoSliceMut<'_>]) -> Result<usize> {
                R::read_vectored(&mut **self, buffers)
            }
            fn read_to_end(&mut self, all: &mut Vec<u8>) -> Result<usize> {
                R::read_to_end(&mut **self, all)
            }
            fn read_to_string(&mut self, text: &mut String) -> Result<usize> {
                R::read_to_string(&mut **self, text)
            }
            fn read_exact(&mut self, buffer: &mut [u8]) -> Result<()> {
                R::read_exact(&mut **self, buffer)
            }
        }

        impl<R: BufRead + ?Sized> BufRead for $pointer {
            fn fill_buf(&mut self) -> Result<&[u8]> { R::fill_buf(&mut **self) }

            fn consume(&mut self, count: usize) { R::consume(&mut **self, count) }
            fn read_until(&mut self, delimiter: u8, bytes: &mut Vec<u8>) -> Result<usize> {
                R::read_until(&mut **self, delimiter, bytes)
            }
            fn read_line(&mut self, text: &mut String) -> Result<usize> { R::read_line(&mut **self, text) }
        }
    )+};
}

read_through!(&mut R, Box<R>);

impl Read for &[u8] {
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

impl BufRead for &[u8] {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(*self)
    }

    fn consume(&mut self, count: usize) {
        *self = &(*self)[count..];
    }
}
