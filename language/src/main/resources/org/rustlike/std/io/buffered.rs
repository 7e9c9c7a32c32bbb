//! Streams that gather small reads and writes into large ones.

use super::read::{read_buffered, BUFFER_SIZE};
use super::{BufRead, Error, Read, Result, Seek, SeekFrom, Write};
use crate::error;
use crate::fmt::{self, Debug, Display, Formatter};

/// Reads ahead. The bytes of `buffer` from `start` to `end` are not yet consumed.
pub struct BufReader<R> {
    source: R,
    buffer: Vec<u8>,
    capacity: usize,
    start: usize,
    end: usize,
}

impl<R: Read> BufReader<R> {
    pub const fn new(source: R) -> Self {
        BufReader::with_capacity(BUFFER_SIZE, source)
    }

    pub const fn with_capacity(capacity: usize, source: R) -> Self {
        BufReader { source, buffer: Vec::new(), capacity, start: 0, end: 0 }
    }
}

impl<R> BufReader<R> {
    pub fn get_ref(&self) -> &R {
        &self.source
    }
    pub fn get_mut(&mut self) -> &mut R {
        &mut self.source
    }
    pub fn into_inner(self) -> R {
        self.source
    }
    pub fn buffer(&self) -> &[u8] {
        &self.buffer[self.start..self.end]
    }
    pub fn capacity(&self) -> usize {
        self.capacity
    }
}

impl<R: Read> Read for BufReader<R> {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        if self.start == self.end && buffer.len() >= self.capacity {
            self.source.read(buffer)
        } else {
            read_buffered(self, buffer)
        }
    }
}

impl<R: Read> BufRead for BufReader<R> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        if self.start == self.end {
            self.buffer.resize(self.capacity, 0);
            self.end = self.source.read(&mut self.buffer)?;
            self.start = 0;
        }
        Ok(&self.buffer[self.start..self.end])
    }

    fn consume(&mut self, count: usize) {
        self.start = self.end.min(self.start + count);
    }
}

impl<R: Seek> Seek for BufReader<R> {
    fn seek(&mut self, position: SeekFrom) -> Result<u64> {
        let ahead = (self.end - self.start) as i64;
        let reached = self.source.seek(if let SeekFrom::Current(offset) = position {
            SeekFrom::Current(offset - ahead)
        } else {
            position
        })?;
        self.start = self.end;
        Ok(reached)
    }
}

/// Holds bytes back until there are many, or it is flushed or dropped.
pub struct BufWriter<W: Write> {
    /// `None` only once `into_inner` has taken it.
    out: Option<W>,
    buffer: Vec<u8>,
}

impl<W: Write> BufWriter<W> {
    pub fn new(out: W) -> Self {
        BufWriter::with_capacity(BUFFER_SIZE, out)
    }
    pub fn with_capacity(capacity: usize, out: W) -> Self {
        BufWriter { out: Some(out), buffer: Vec::with_capacity(capacity) }
    }
    pub fn get_ref(&self) -> &W {
        self.out.as_ref().unwrap()
    }
    pub fn get_mut(&mut self) -> &mut W {
        self.out.as_mut().unwrap()
    }
    pub fn buffer(&self) -> &[u8] {
        &self.buffer
    }
    pub fn capacity(&self) -> usize {
        self.buffer.capacity()
    }

    pub fn into_inner(mut self) -> crate::result::Result<W, IntoInnerError<Self>> {
        match self.write_held() {
            Ok(()) => Ok(self.out.take().unwrap()),
            Err(error) => Err(IntoInnerError(self, error)),
        }
    }

    fn write_held(&mut self) -> Result<()> {
        if let Some(out) = &mut self.out {
            out.write_all(&self.buffer)?;
        }
        self.buffer.clear();
        Ok(())
    }

    #[cold]
    fn overflow(&mut self, bytes: &[u8]) -> Result<()> {
        self.write_held()?;
        if bytes.len() >= self.buffer.capacity() {
            return self.get_mut().write_all(bytes);
        }
        self.buffer.extend_from_slice(bytes);
        Ok(())
    }
}

impl<W: Write> Write for BufWriter<W> {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> Result<()> {
        if bytes.len() > self.buffer.capacity() - self.buffer.len() {
            return self.overflow(bytes);
        }
        self.buffer.extend_from_slice(bytes);
        Ok(())
    }

    fn flush(&mut self) -> Result<()> {
        self.write_held()?;
        self.get_mut().flush()
    }
}

impl<W: Write + Seek> Seek for BufWriter<W> {
    fn seek(&mut self, position: SeekFrom) -> Result<u64> {
        self.write_held()?;
        self.get_mut().seek(position)
    }
}

impl<W: Write> Drop for BufWriter<W> {
    fn drop(&mut self) {
        let _unreportable = self.write_held();
    }
}

/// Holds bytes back until their line ends.
pub struct LineWriter<W: Write>(BufWriter<W>);

impl<W: Write> LineWriter<W> {
    pub fn new(out: W) -> Self {
        LineWriter(BufWriter::with_capacity(1024, out))
    }
    pub fn get_ref(&self) -> &W {
        self.0.get_ref()
    }
    pub fn get_mut(&mut self) -> &mut W {
        self.0.get_mut()
    }
}

impl<W: Write> Write for LineWriter<W> {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        let (lines, rest) =
            bytes.split_at(bytes.iter().rposition(|byte| *byte == b'\n').map_or(0, |last| last + 1));
        if !lines.is_empty() {
            self.0.write_all(lines)?;
            self.0.write_held()?;
        }
        self.0.write_all(rest)?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<()> {
        self.0.flush()
    }
}

/// A writer that could not write what it held, and why.
pub struct IntoInnerError<W>(W, Error);

impl<W> IntoInnerError<W> {
    pub fn error(&self) -> &Error {
        &self.1
    }
    pub fn into_error(self) -> Error {
        self.1
    }
    pub fn into_inner(self) -> W {
        self.0
    }
}

impl<W> Debug for IntoInnerError<W> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IntoInnerError").field(&self.1).finish_non_exhaustive()
    }
}

impl<W> Display for IntoInnerError<W> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.1, f)
    }
}

impl<W> error::Error for IntoInnerError<W> {}

impl<W> From<IntoInnerError<W>> for Error {
    fn from(error: IntoInnerError<W>) -> Error {
        error.1
    }
}

debug_by_name!(BufReader<R>, BufWriter<W: Write>, LineWriter<W: Write>);
