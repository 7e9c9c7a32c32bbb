//! Destinations for bytes.

use super::vectored::write_each;
use super::{Error, ErrorKind, IoSlice, Result};
use crate::fmt::{self, Arguments};
use crate::mem;

/// A destination for bytes.
pub trait Write {
    /// Writes the start of `bytes`, and gives how much.
    fn write(&mut self, bytes: &[u8]) -> Result<usize>;

    fn flush(&mut self) -> Result<()>;

    fn write_vectored(&mut self, buffers: &[IoSlice<'_>]) -> Result<usize> {
        match buffers.iter().find(|buffer| !buffer.is_empty()) {
            Some(buffer) => self.write(buffer),
            None => self.write(&[]),
        }
    }

    fn write_all(&mut self, mut bytes: &[u8]) -> Result<()> {
        while !bytes.is_empty() {
            match self.write(bytes) {
                Ok(0) => {
                    return Err(Error::with_message(ErrorKind::WriteZero, "failed to write whole buffer"))
                }
                Ok(count) => bytes = &bytes[count..],
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    #[inline]
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        let mut text = AsText { out: self, error: None };
        if fmt::write(&mut text, args).is_ok() {
            return Ok(());
        }
        match text.error {
            Some(error) => Err(error),
            None => fmt::formatting_failed(),
        }
    }

    fn by_ref(&mut self) -> &mut Self
    where
        Self: Sized,
    {
        self
    }
}

/// Lets formatting write to a stream, and keeps the error that `fmt::Error` has no room for.
struct AsText<'a, W: ?Sized> {
    out: &'a mut W,
    error: Option<Error>,
}

impl<W: Write + ?Sized> fmt::Write for AsText<'_, W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        match W::write_all(self.out, text.as_bytes()) {
            Ok(()) => Ok(()),
            Err(error) => {
                self.error = Some(error);
                Err(fmt::Error)
            }
        }
    }
}

macro_rules! write_through {
    ($($pointer:ty),+) => {$(
        impl<W: Write + ?Sized> Write for $pointer {
            fn write(&mut self, bytes: &[u8]) -> Result<usize> { W::write(&mut **self, bytes) }

            fn flush(&mut self) -> Result<()> { W::flush(&mut **self) }
            fn write_vectored(&mut self, buffers: &[IoSlice<'_>]) -> Result<usize> {
                W::write_vectored(&mut **self, buffers)
            }

            fn write_all(&mut self, bytes: &[u8]) -> Result<()> { W::write_all(&mut **self, bytes) }
        }
    )+};
}

write_through!(&mut W, Box<W>);

impl Write for Vec<u8> {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        self.extend_from_slice(bytes);
        Ok(bytes.len())
    }

    fn write_vectored(&mut self, buffers: &[IoSlice<'_>]) -> Result<usize> {
        write_each(self, buffers)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

impl Write for &mut [u8] {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        let count = bytes.len().min(self.len());
        let (filled, rest) = mem::take(self).split_at_mut(count);
        filled.copy_from_slice(&bytes[..count]);
        *self = rest;
        Ok(count)
    }

    fn write_vectored(&mut self, buffers: &[IoSlice<'_>]) -> Result<usize> {
        write_each(self, buffers)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}
