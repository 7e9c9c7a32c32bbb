//! Sources of bytes.

use super::{Error, ErrorKind, Result, Write};
use crate::intrinsics as raw;
use crate::str::from_utf8;

pub(super) const BUFFER_SIZE: usize = 8192;

/// A source of bytes.
pub trait Read {
    /// Fills the start of `buffer`, and gives how much; 0 at the end.
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize>;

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
                0 => {
                    return Err(Error::with_message(ErrorKind::UnexpectedEof, "failed to fill whole buffer"))
                }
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
        Bytes { source: self }
    }

    fn chain<R: Read>(self, next: R) -> Chain<Self, R>
    where
        Self: Sized,
    {
        Chain { first: self, second: next, first_done: false }
    }

    fn take(self, limit: u64) -> Take<Self>
    where
        Self: Sized,
    {
        Take { source: self, limit }
    }
}

/// Reads, and tries again if interrupted.
fn read_some<R: Read + ?Sized>(source: &mut R, buffer: &mut [u8]) -> Result<usize> {
    loop {
        match source.read(buffer) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            result => return result,
        }
    }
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
            let ahead = self.fill_buf()?;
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
        Lines { source: self }
    }

    fn split(self, delimiter: u8) -> Split<Self>
    where
        Self: Sized,
    {
        Split { source: self, delimiter }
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
        }

        impl<R: BufRead + ?Sized> BufRead for $pointer {
            fn fill_buf(&mut self) -> Result<&[u8]> { R::fill_buf(&mut **self) }

            fn consume(&mut self, count: usize) { R::consume(&mut **self, count) }
        }
    )+};
}

read_through!(&mut R, Box<R>);

impl Read for &[u8] {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        read_buffered(self, buffer)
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

/// Yields a source's bytes.
pub struct Bytes<R> {
    source: R,
}

impl<R: Read> Iterator for Bytes<R> {
    type Item = Result<u8>;

    fn next(&mut self) -> Option<Result<u8>> {
        let mut byte = [0u8];
        match read_some(&mut self.source, &mut byte) {
            Ok(0) => None,
            Ok(_) => Some(Ok(byte[0])),
            Err(error) => Some(Err(error)),
        }
    }
}

/// Yields a source's lines without their endings.
pub struct Lines<B> {
    source: B,
}

impl<B: BufRead> Iterator for Lines<B> {
    type Item = Result<String>;

    fn next(&mut self) -> Option<Result<String>> {
        let mut line = String::new();
        match self.source.read_line(&mut line) {
            Ok(0) => None,
            Ok(len) => {
                let ending = match line.as_bytes() {
                    [.., b'\r', b'\n'] => 2,
                    [.., b'\n'] => 1,
                    _ => 0,
                };
                line.truncate(len - ending);
                Some(Ok(line))
            }
            Err(error) => Some(Err(error)),
        }
    }
}

/// Yields the pieces of a source between delimiters.
pub struct Split<B> {
    source: B,
    delimiter: u8,
}

impl<B: BufRead> Iterator for Split<B> {
    type Item = Result<Vec<u8>>;

    fn next(&mut self) -> Option<Result<Vec<u8>>> {
        let mut piece = Vec::new();
        match self.source.read_until(self.delimiter, &mut piece) {
            Ok(0) => None,
            Ok(_) => {
                piece.pop_if(|last| *last == self.delimiter);
                Some(Ok(piece))
            }
            Err(error) => Some(Err(error)),
        }
    }
}

/// Reads one source to its end, then another.
pub struct Chain<A, B> {
    first: A,
    second: B,
    first_done: bool,
}

impl<A: Read, B: Read> Read for Chain<A, B> {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        if !self.first_done {
            match self.first.read(buffer)? {
                0 if !buffer.is_empty() => self.first_done = true,
                count => return Ok(count),
            }
        }
        self.second.read(buffer)
    }
}

/// Reads no more than a number of bytes.
pub struct Take<R> {
    source: R,
    limit: u64,
}

impl<R> Take<R> {
    pub fn limit(&self) -> u64 {
        self.limit
    }

    pub fn set_limit(&mut self, limit: u64) {
        self.limit = limit;
    }

    pub fn into_inner(self) -> R {
        self.source
    }
}

impl<R: Read> Read for Take<R> {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        let room = buffer.len().min(self.limit as usize);
        let count = if room == 0 { 0 } else { self.source.read(&mut buffer[..room])? };
        self.limit -= count as u64;
        Ok(count)
    }
}

impl<R: BufRead> BufRead for Take<R> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        if self.limit == 0 {
            return Ok(crate::slice::empty::<u8>());
        }
        let ahead = self.source.fill_buf()?;
        Ok(&ahead[..ahead.len().min(self.limit as usize)])
    }

    fn consume(&mut self, count: usize) {
        self.limit -= count as u64;
        self.source.consume(count);
    }
}

debug_by_name!(Bytes<R>, Lines<B>, Split<B>, Chain<A, B>, Take<R>);
