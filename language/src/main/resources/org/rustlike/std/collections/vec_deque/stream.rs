//! A queue of bytes as a stream: written at the back, and read from the front.

use super::VecDeque;
use crate::io::vectored::write_each;
use crate::io::{BufRead, IoSlice, Read, Result, Write};

impl Read for VecDeque<u8> {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        let count = self.as_slices().0.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}

impl BufRead for VecDeque<u8> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(self.as_slices().0)
    }

    fn consume(&mut self, count: usize) {
        self.drain(..count);
    }
}

impl Write for VecDeque<u8> {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        self.extend(bytes);
        Ok(bytes.len())
    }

    fn write_vectored(&mut self, buffers: &[IoSlice<'_>]) -> Result<usize> {
        write_each(self, buffers)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}
