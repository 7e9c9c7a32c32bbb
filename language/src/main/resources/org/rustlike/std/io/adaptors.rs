//! Sources and iterators that read from another source.

use super::read::read_some;
use super::{BufRead, ErrorKind, Read, Result, Seek, SeekFrom};

/// Yields a source's bytes.
#[derive(Debug)]
pub struct Bytes<R> {
    pub(super) inner: R,
}

impl<R: Read> Iterator for Bytes<R> {
    type Item = Result<u8>;

    fn next(&mut self) -> Option<Result<u8>> {
        let mut byte = [0u8];
        match read_some(&mut self.inner, &mut byte) {
            Ok(0) => None,
            Ok(_) => Some(Ok(byte[0])),
            Err(error) => Some(Err(error)),
        }
    }
}

/// Yields a source's lines without their endings.
#[derive(Debug)]
pub struct Lines<B> {
    pub(super) buf: B,
}

impl<B: BufRead> Iterator for Lines<B> {
    type Item = Result<String>;

    fn next(&mut self) -> Option<Result<String>> {
        let mut line = String::new();
        match self.buf.read_line(&mut line) {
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
#[derive(Debug)]
pub struct Split<B> {
    pub(super) buf: B,
    pub(super) delim: u8,
}

impl<B: BufRead> Iterator for Split<B> {
    type Item = Result<Vec<u8>>;

    fn next(&mut self) -> Option<Result<Vec<u8>>> {
        let mut piece = Vec::new();
        match self.buf.read_until(self.delim, &mut piece) {
            Ok(0) => None,
            Ok(_) => {
                piece.pop_if(|last| *last == self.delim);
                Some(Ok(piece))
            }
            Err(error) => Some(Err(error)),
        }
    }
}

/// Reads one source to its end, then another.
#[derive(Debug)]
pub struct Chain<A, B> {
    pub(super) first: A,
    pub(super) second: B,
    pub(super) done_first: bool,
}

impl<A, B> Chain<A, B> {
    pub fn get_ref(&self) -> (&A, &B) {
        (&self.first, &self.second)
    }

    pub fn get_mut(&mut self) -> (&mut A, &mut B) {
        (&mut self.first, &mut self.second)
    }

    pub fn into_inner(self) -> (A, B) {
        (self.first, self.second)
    }
}

impl<A: BufRead, B: BufRead> BufRead for Chain<A, B> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        if !self.done_first {
            match self.first.fill_buf()? {
                [] => self.done_first = true,
                ahead => return Ok(ahead),
            }
        }
        self.second.fill_buf()
    }

    fn consume(&mut self, count: usize) {
        if self.done_first {
            self.second.consume(count)
        } else {
            self.first.consume(count)
        }
    }
}

impl<A: Read, B: Read> Read for Chain<A, B> {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        if !self.done_first {
            match self.first.read(buffer)? {
                0 if !buffer.is_empty() => self.done_first = true,
                count => return Ok(count),
            }
        }
        self.second.read(buffer)
    }
}

/// Reads no more than a number of bytes.
#[derive(Debug)]
pub struct Take<R> {
    pub(super) inner: R,
    /// The limit that it had at position 0.
    pub(super) len: u64,
    pub(super) limit: u64,
}

impl<R> Take<R> {
    pub fn limit(&self) -> u64 {
        self.limit
    }

    pub fn set_limit(&mut self, limit: u64) {
        self.len = limit;
        self.limit = limit;
    }

    pub fn get_ref(&self) -> &R {
        &self.inner
    }

    pub fn get_mut(&mut self) -> &mut R {
        &mut self.inner
    }

    pub fn into_inner(self) -> R {
        self.inner
    }
}

impl<R: Read> Read for Take<R> {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        let room = buffer.len().min(self.limit as usize);
        let count = if room == 0 { 0 } else { self.inner.read(&mut buffer[..room])? };
        self.limit -= count as u64;
        Ok(count)
    }
}

impl<R: BufRead> BufRead for Take<R> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        if self.limit == 0 {
            return Ok(crate::slice::empty::<u8>());
        }
        let ahead = self.inner.fill_buf()?;
        Ok(&ahead[..ahead.len().min(self.limit as usize)])
    }

    fn consume(&mut self, count: usize) {
        let count = count.min(self.limit as usize);
        self.limit -= count as u64;
        self.inner.consume(count);
    }
}

impl<R: Seek> Seek for Take<R> {
    fn seek(&mut self, position: SeekFrom) -> Result<u64> {
        let current = self.len - self.limit;
        let target = position
            .resolve(current, self.len)
            .filter(|target| *target <= self.len)
            .ok_or(ErrorKind::InvalidInput)?;
        self.inner.seek_relative(target.checked_signed_diff(current).ok_or(ErrorKind::InvalidInput)?)?;
        self.limit = self.len - target;
        Ok(target)
    }
}
