//! Streams that gather small reads and writes into large ones.

use super::read::{read_buffered, BUFFER_SIZE};
use super::vectored::write_each;
use super::{BufRead, Error, ErrorKind, IoSlice, Read, Result, Seek, SeekFrom, Write};
use crate::error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics as raw;
use crate::mem;

/// Reads ahead. The bytes of `buffer` from `start` to `end` are not yet consumed.
pub struct BufReader<R: ?Sized> {
    buffer: Vec<u8>,
    capacity: usize,
    start: usize,
    end: usize,
    source: R,
}

impl<R: Read> BufReader<R> {
    pub fn new(source: R) -> Self {
        BufReader::unfilled(BUFFER_SIZE, source)
    }

    pub fn with_capacity(capacity: usize, source: R) -> Self {
        BufReader::unfilled(capacity, source)
    }

    /// The buffer is made at the first read, so that a `static` can hold this.
    pub(super) const fn unfilled(capacity: usize, source: R) -> Self {
        BufReader { source, buffer: Vec::new(), capacity, start: 0, end: 0 }
    }
}

impl<R> BufReader<R> {
    pub fn into_inner(self) -> R {
        self.source
    }
}

impl<R: ?Sized> BufReader<R> {
    pub fn get_ref(&self) -> &R {
        &self.source
    }
    pub fn get_mut(&mut self) -> &mut R {
        &mut self.source
    }

    pub fn buffer(&self) -> &[u8] {
        &self.buffer[self.start..self.end]
    }
    pub fn capacity(&self) -> usize {
        self.capacity
    }
}

impl<R: ?Sized + Read> Read for BufReader<R> {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        if self.start == self.end && buffer.len() >= self.capacity {
            (self.start, self.end) = (0, 0);
            self.source.read(buffer)
        } else {
            read_buffered(self, buffer)
        }
    }
}

impl<R: ?Sized + Read> BufRead for BufReader<R> {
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

impl<R: ?Sized + Seek> BufReader<R> {
    /// Keeps what was read ahead if the new position lies within it.
    pub fn seek_relative(&mut self, offset: i64) -> Result<()> {
        match self.start.checked_add_signed(offset as isize) {
            Some(start) if start <= self.end => {
                self.start = start;
                Ok(())
            }
            _ => self.seek(SeekFrom::Current(offset)).map(drop),
        }
    }
}

impl<R: ?Sized + Seek> Seek for BufReader<R> {
    fn stream_position(&mut self) -> Result<u64> {
        Ok(self.source.stream_position()? - (self.end - self.start) as u64)
    }

    fn seek_relative(&mut self, offset: i64) -> Result<()> {
        BufReader::seek_relative(self, offset)
    }

    fn seek(&mut self, position: SeekFrom) -> Result<u64> {
        let ahead = (self.end - self.start) as i64;
        let reached = self.source.seek(if let SeekFrom::Current(offset) = position {
            SeekFrom::Current(offset - ahead)
        } else {
            position
        })?;
        (self.start, self.end) = (0, 0);
        Ok(reached)
    }
}

/// Holds bytes back until there are many, or it is flushed or dropped.
pub struct BufWriter<W: ?Sized + Write> {
    buffer: Vec<u8>,
    /// Set while `out` is called, so that after a panic there nothing is written twice.
    in_call: bool,
    out: W,
}

impl<W: Write> BufWriter<W> {
    pub fn new(out: W) -> Self {
        BufWriter::with_capacity(BUFFER_SIZE, out)
    }
    pub fn with_capacity(capacity: usize, out: W) -> Self {
        BufWriter { buffer: Vec::with_capacity(capacity), in_call: false, out }
    }

    pub fn into_inner(mut self) -> crate::result::Result<W, IntoInnerError<Self>> {
        match self.write_held() {
            Ok(()) => Ok(self.into_parts().0),
            Err(error) => Err(IntoInnerError(self, error)),
        }
    }

    pub fn into_parts(self) -> (W, crate::result::Result<Vec<u8>, WriterPanicked>) {
        let mut this = mem::ManuallyDrop::new(self);
        let held = raw::read(&mut this.buffer);
        (raw::read(&mut this.out), if this.in_call { Err(WriterPanicked(held)) } else { Ok(held) })
    }
}

impl<W: ?Sized + Write> BufWriter<W> {
    pub fn get_ref(&self) -> &W {
        &self.out
    }
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.out
    }
    pub fn buffer(&self) -> &[u8] {
        &self.buffer
    }
    pub fn capacity(&self) -> usize {
        self.buffer.capacity()
    }

    fn call<R>(&mut self, action: impl FnOnce(&mut W, &[u8]) -> R) -> R {
        self.in_call = true;
        let result = action(&mut self.out, &self.buffer);
        self.in_call = false;
        result
    }

    fn write_held(&mut self) -> Result<()> {
        while !self.buffer.is_empty() {
            match self.call(|out, held| out.write(held)) {
                Ok(0) => {
                    return Err(Error::with_message(
                        ErrorKind::WriteZero,
                        "failed to write the buffered data",
                    ))
                }
                Ok(count) => drop(self.buffer.drain(..count)),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    fn show<'a, 'b>(&self, name: &str, f: &'a mut Formatter<'b>) -> fmt::DebugStruct<'a, 'b>
    where
        W: Debug,
    {
        let mut fields = f.debug_struct(name);
        fields
            .field("writer", &self.get_ref())
            .field("buffer", &format_args!("{}/{}", self.buffer.len(), self.capacity()));
        fields
    }

    #[cold]
    fn overflow(&mut self, bytes: &[u8]) -> Result<()> {
        if bytes.len() > self.buffer.capacity() - self.buffer.len() {
            self.write_held()?;
        }
        if bytes.len() >= self.buffer.capacity() {
            return self.call(|out, _| out.write_all(bytes));
        }
        self.buffer.extend_from_slice(bytes);
        Ok(())
    }
}

impl<W: ?Sized + Write> Write for BufWriter<W> {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        if bytes.len() < self.capacity() {
            return self.write_all(bytes).map(|()| bytes.len());
        }
        self.write_held()?;
        self.call(|out, _| out.write(bytes))
    }

    fn write_vectored(&mut self, buffers: &[IoSlice<'_>]) -> Result<usize> {
        if buffers.iter().map(|buffer| buffer.len()).sum::<usize>() < self.capacity() {
            return write_each(self, buffers);
        }
        self.write_held()?;
        self.call(|out, _| out.write_vectored(buffers))
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> Result<()> {
        if bytes.len() >= self.buffer.capacity() - self.buffer.len() {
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

impl<W: ?Sized + Write + Seek> Seek for BufWriter<W> {
    fn seek(&mut self, position: SeekFrom) -> Result<u64> {
        self.write_held()?;
        self.get_mut().seek(position)
    }
}

impl<W: ?Sized + Write> Drop for BufWriter<W> {
    fn drop(&mut self) {
        if !self.in_call {
            let _unreportable = self.write_held();
        }
    }
}

/// Holds bytes back until their line ends.
pub struct LineWriter<W: ?Sized + Write>(BufWriter<W>);

impl<W: Write> LineWriter<W> {
    pub fn new(out: W) -> Self {
        LineWriter::with_capacity(1024, out)
    }

    pub fn with_capacity(capacity: usize, out: W) -> Self {
        LineWriter(BufWriter::with_capacity(capacity, out))
    }

    pub fn into_inner(self) -> crate::result::Result<W, IntoInnerError<Self>> {
        self.0.into_inner().map_err(|failure| IntoInnerError(LineWriter(failure.0), failure.1))
    }
}

impl<W: ?Sized + Write> LineWriter<W> {
    pub fn get_ref(&self) -> &W {
        self.0.get_ref()
    }
    pub fn get_mut(&mut self) -> &mut W {
        self.0.get_mut()
    }
}

impl<W: ?Sized + Write> Write for LineWriter<W> {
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
#[derive(Debug)]
pub struct IntoInnerError<W>(W, Error);

impl<W> IntoInnerError<W> {
    pub fn error(&self) -> &Error {
        &self.1
    }
    pub fn into_error(self) -> Error {
        self.1
    }

    pub fn into_parts(self) -> (Error, W) {
        (self.1, self.0)
    }
    pub fn into_inner(self) -> W {
        self.0
    }
}

impl<W> Display for IntoInnerError<W> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.1, f)
    }
}

impl<W: Debug + Send> error::Error for IntoInnerError<W> {}

impl<W> From<IntoInnerError<W>> for Error {
    fn from(error: IntoInnerError<W>) -> Error {
        error.1
    }
}

/// The bytes that were held when a writer panicked, of which it may have written some.
pub struct WriterPanicked(Vec<u8>);

impl WriterPanicked {
    pub fn into_inner(self) -> Vec<u8> {
        self.0
    }
}

error_with_message!(
    WriterPanicked,
    "BufWriter inner writer panicked, what data remains unwritten is not known"
);

debug_with! {
    [R: ?Sized + Debug] BufReader<R>: |reader, f| {
        let fill = format!("{}/{}", reader.buffer().len(), reader.capacity);
        f.debug_struct("BufReader").field("reader", &&reader.source).field("buffer", &format_args!("{fill}")).finish()
    };
    [W: ?Sized + Write + Debug] BufWriter<W>: |writer, f| writer.show("BufWriter", f).finish();
    [W: ?Sized + Write + Debug] LineWriter<W>: |writer, f| writer.0.show("LineWriter", f).finish_non_exhaustive();
    [] WriterPanicked: |held, f| {
        let fill = format!("{}/{}", held.0.len(), held.0.capacity());
        f.debug_struct("WriterPanicked").field("buffer", &format_args!("{fill}")).finish()
    };
}
