//! Reading and writing streams of bytes.

mod adaptors;
mod buffered;
mod error;
mod memory;
mod read;
mod stdio;
mod terminal;
pub(crate) mod vectored;
mod write;

pub use self::adaptors::{Bytes, Chain, Lines, Split, Take};
pub use self::buffered::{BufReader, BufWriter, IntoInnerError, LineWriter, WriterPanicked};
pub use self::error::{Error, ErrorKind};
pub use self::memory::{empty, repeat, sink, Cursor, Empty, Repeat, Sink};
pub use self::read::{copy, read_to_string, BufRead, Read};
pub use self::stdio::{stderr, stdin, stdout, Stderr, StderrLock, Stdin, StdinLock, Stdout, StdoutLock};
pub use self::terminal::IsTerminal;
pub use self::vectored::{IoSlice, IoSliceMut};
pub use self::write::Write;

pub type Result<T> = crate::result::Result<T, Error>;

/// The traits that most users of this module need.
pub mod prelude {
    pub use super::{BufRead, Read, Seek, Write};
}

/// A position in a stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SeekFrom {
    Start(u64),
    End(i64),
    Current(i64),
}

impl SeekFrom {
    /// The offset from the start that this means; `None` if that is negative or too large.
    fn resolve(self, current: u64, len: u64) -> Option<u64> {
        match self {
            SeekFrom::Start(offset) => Some(offset),
            SeekFrom::End(offset) => len.checked_add_signed(offset),
            SeekFrom::Current(offset) => current.checked_add_signed(offset),
        }
    }
}

/// Streams whose position can be moved.
pub trait Seek {
    fn seek(&mut self, position: SeekFrom) -> Result<u64>;

    fn rewind(&mut self) -> Result<()> {
        self.seek(SeekFrom::Start(0)).map(drop)
    }

    fn stream_position(&mut self) -> Result<u64> {
        self.seek(SeekFrom::Current(0))
    }

    fn seek_relative(&mut self, offset: i64) -> Result<()> {
        self.seek(SeekFrom::Current(offset)).map(drop)
    }
}

impl<S: Seek + ?Sized> Seek for &mut S {
    fn seek(&mut self, position: SeekFrom) -> Result<u64> {
        S::seek(&mut **self, position)
    }
}

impl<S: Seek + ?Sized> Seek for Box<S> {
    fn seek(&mut self, position: SeekFrom) -> Result<u64> {
        S::seek(&mut **self, position)
    }
}
