// Buffered, limited, chained and vectored streams, and their errors.

macro_rules! show {
    ($($value:expr),+ $(,)?) => {{ $(print!("{:?}; ", $value);)+ println!(); }};
}

use std::collections::VecDeque;
use std::io::{self, prelude::*, *};

/// Takes two bytes at a time, and is interrupted before each.
#[derive(Debug, Default)]
struct Narrow {
    calls: usize,
    pieces: Vec<Vec<u8>>,
}

impl Write for Narrow {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        self.calls += 1;
        if self.calls % 2 == 1 {
            return Err(ErrorKind::Interrupted.into());
        }
        Ok(self.pieces.push_mut(bytes[..bytes.len().min(2)].to_vec()).len())
    }

    fn flush(&mut self) -> Result<()> { Ok(()) }
}

fn reading() -> Result<()> {
    let mut reader = BufReader::with_capacity(4, Cursor::new(b"ab,cd,efgh"));
    let mut bytes = Vec::new();
    show!(reader.read_until(b',', &mut bytes)?, reader.buffer(), reader.stream_position()?, reader.seek_relative(-2)?, reader.fill_buf()?, reader.skip_until(b'd')?);
    show!(reader.seek_relative(3)?, reader.read_to_end(&mut bytes)?, reader.rewind()?, reader.get_ref().position(), bytes);
    let mut part = Cursor::new(*b"0123456789");
    part.set_position(2);
    let mut part = part.take(5);
    show!(part.seek(SeekFrom::End(-2))?, part.limit(), part.get_ref().position(), part.seek(SeekFrom::Start(6)).map_err(|error| error.kind()), part.set_limit(1), part.get_mut().position());
    let mut both = part.chain(&b"x\ny"[..]);
    let (mut first, mut second) = ([0; 2], [0; 3]);
    show!(both.by_ref().lines().next(), both.get_ref().1, both.get_mut().1, both.into_inner().1);
    show!((&b"abcd"[..]).read_vectored(&mut [IoSliceMut::new(&mut first), IoSliceMut::new(&mut second)])?, first, second, empty().seek(SeekFrom::Start(4))?);
    let mut queue = VecDeque::new();
    write!(queue, "one\ntwo")?;
    show!(queue.read(&mut first)?, Box::new(queue).lines().collect::<Result<Vec<_>>>()?);
    Ok(())
}

fn writing() -> Result<()> {
    let mut buffers = &mut [IoSlice::new(b"ab"), IoSlice::new(b""), IoSlice::new(b"cde")][..];
    show!(Vec::new().write_vectored(buffers)?, (&mut [0; 3][..]).write_vectored(buffers)?, sink().write_vectored(buffers)?, Narrow { calls: 1, pieces: vec![] }.write_vectored(buffers)?);
    IoSlice::advance_slices(&mut buffers, 3);
    show!(buffers, Cursor::new(Box::<[u8]>::from([0; 1])).write(b"ab")?, empty().write(b"ab")?);
    let mut writer = BufWriter::with_capacity(4, Narrow::default());
    for piece in [&b"abc"[..], b"d", b"ef", b"ghijk"] {
        writer.write_all(piece)?;
    }
    writer.write_all(b"l")?;
    show!(writer.into_parts());
    let mut sized = BufWriter::new(Vec::new());
    let erased: &mut BufWriter<dyn Write> = &mut sized;
    erased.write_all(b"ab")?;
    erased.flush()?;
    let mut reader: Box<BufReader<dyn Read>> = Box::new(BufReader::new(&b"cd"[..]));
    show!(reader.fill_buf()?, sized.into_inner()?);
    let mut room = [0; 1];
    let mut writer = LineWriter::with_capacity(8, &mut room[..]);
    writer.write_all(b"abc")?;
    let error = writer.into_inner().unwrap_err();
    show!(error.error().to_string(), error.into_error().kind());
    Ok(())
}

fn errors() {
    let mut error = Error::other("1".parse::<bool>().unwrap_err());
    show!(error.raw_os_error(), error.get_mut().is_some(), error.downcast::<std::fmt::Error>().unwrap_err().downcast::<std::str::ParseBoolError>());
    for code in [4, 11, 18, 40, 41, 98, 122] {
        show!(Error::from_raw_os_error(code).to_string(), Error::from_raw_os_error(code).kind().to_string());
    }
    show!(ErrorKind::Deadlock < ErrorKind::Interrupted, io::Error::from(std::ffi::CString::new("\0").unwrap_err()));
}

fn main() -> Result<()> {
    errors();
    reading()?;
    writing()
}
