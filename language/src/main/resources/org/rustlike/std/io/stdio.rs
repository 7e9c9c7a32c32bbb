//! The standard streams.

use super::read::BUFFER_SIZE;
use super::{BufRead, BufReader, Error, Lines, Read, Result, Write};
use crate::fmt::Arguments;
use crate::intrinsics::{self as raw, mutable, Interior};
use crate::marker::PhantomData;
use crate::rt::StreamGuard;

struct RawInput;

impl Read for RawInput {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        Error::check(raw::read_stdin(buffer))
    }
}

/// What has been read ahead, which all handles share.
struct SharedInput {
    mark: Interior,
    reader: BufReader<RawInput>,
}

impl Sync for SharedInput {}

static INPUT: SharedInput =
    SharedInput { mark: Interior, reader: BufReader::unfilled(BUFFER_SIZE, RawInput) };

fn input() -> &'static mut BufReader<RawInput> {
    mutable(&INPUT.reader)
}

/// Standard input.
pub struct Stdin(());

pub fn stdin() -> Stdin {
    Stdin(())
}

impl Stdin {
    pub fn lock(&self) -> StdinLock<'static> {
        StdinLock(StreamGuard::new(0), PhantomData)
    }

    pub fn read_line(&self, text: &mut String) -> Result<usize> {
        self.lock().read_line(text)
    }

    pub fn lines(self) -> Lines<StdinLock<'static>> {
        self.lock().lines()
    }
}

impl Read for Stdin {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        self.lock().read(buffer)
    }
}

impl Read for &Stdin {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        self.lock().read(buffer)
    }
}

/// Standard input, with `BufRead`.
pub struct StdinLock<'a>(StreamGuard, PhantomData<&'a ()>);

impl Read for StdinLock<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        input().read(buffer)
    }
}

impl BufRead for StdinLock<'_> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        input().fill_buf()
    }

    fn consume(&mut self, count: usize) {
        input().consume(count)
    }
}

macro_rules! output_stream {
    ($open:ident $stream:ident $lock:ident: $number:literal $write:ident $print:ident) => {
        /// A standard stream for output.
        pub struct $stream(());

        /// That stream, locked.
        pub struct $lock<'a>(StreamGuard, PhantomData<&'a ()>);

        pub fn $open() -> $stream { $stream(()) }

        impl $stream {
            pub fn lock(&self) -> $lock<'static> { $lock(StreamGuard::new($number), PhantomData) }
        }

        output_stream!($number $write $print for $stream, &$stream, $lock<'_>);
    };
    ($number:literal $write:ident $print:ident for $($type:ty),+) => {$(
        impl Write for $type {
            fn write(&mut self, bytes: &[u8]) -> Result<usize> {
                let _guard = raw::is_parallel().then(|| StreamGuard::new($number));
                raw::$write(bytes);
                Ok(bytes.len())
            }

            fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
                crate::rt::$print(args);
                Ok(())
            }

            fn flush(&mut self) -> Result<()> {
                raw::flush_stdout();
                Ok(())
            }
        }
    )+};
}

output_stream!(stdout Stdout StdoutLock: 1 write_stdout print);
output_stream!(stderr Stderr StderrLock: 2 write_stderr eprint);

debug_by_name!(Stdin, Stdout, Stderr, StdinLock<'_>, StdoutLock<'_>, StderrLock<'_>);

impl !Send for StdinLock<'_> {}
impl !Send for StdoutLock<'_> {}
impl !Send for StderrLock<'_> {}
