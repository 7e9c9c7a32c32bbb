//! Open files.

use super::{text, FileType, Metadata, Permissions};
use crate::intrinsics as raw;
use crate::io::{Error, Read, Result, Seek, SeekFrom, Write};
use crate::path::Path;

const READ: u32 = 1;
const WRITE: u32 = 2;
const APPEND: u32 = 4;
const TRUNCATE: u32 = 8;
const CREATE: u32 = 16;
const CREATE_NEW: u32 = 32;

/// An open file, which is closed when this is dropped.
#[derive(Debug)]
pub struct File {
    fd: isize,
    path: String,
}

impl File {
    pub fn open<P: AsRef<Path>>(path: P) -> Result<File> {
        OpenOptions(READ).open(path)
    }
    pub fn create<P: AsRef<Path>>(path: P) -> Result<File> {
        OpenOptions(WRITE | CREATE | TRUNCATE).open(path)
    }
    pub fn create_new<P: AsRef<Path>>(path: P) -> Result<File> {
        OpenOptions(READ | WRITE | CREATE_NEW).open(path)
    }
    pub fn options() -> OpenOptions {
        OpenOptions::new()
    }
    pub fn set_len(&self, len: u64) -> Result<()> {
        Error::check(raw::file_set_len(self.fd, len)).map(drop)
    }

    /// Waits for the disk under `rlk`. In a host, that is up to the context's file system.
    pub fn sync_all(&self) -> Result<()> {
        Error::check(raw::file_sync(self.fd)).map(drop)
    }

    pub fn metadata(&self) -> Result<Metadata> {
        let len = Error::check(raw::file_len(self.fd) as isize)? as u64;
        Ok(Metadata {
            file_type: FileType(0),
            len,
            modified_nanos: raw::path_modified(&self.path),
            permissions: Permissions::of(&self.path),
        })
    }
}

impl Drop for File {
    fn drop(&mut self) {
        raw::file_close(self.fd);
    }
}

macro_rules! file_streams {
    ($($type:ty),+) => {$(
        impl Read for $type {
            fn read(&mut self, buffer: &mut [u8]) -> Result<usize> { Error::check(raw::file_read(self.fd, buffer)) }
        }

        impl Write for $type {
            fn write(&mut self, bytes: &[u8]) -> Result<usize> { Error::check(raw::file_write(self.fd, bytes)) }

            fn flush(&mut self) -> Result<()> { Ok(()) }
        }

        impl Seek for $type {
            fn seek(&mut self, position: SeekFrom) -> Result<u64> {
                let (from, offset): (u32, i64) = match position { SeekFrom::Start(offset) => (0, offset as i64), SeekFrom::Current(offset) => (1, offset), SeekFrom::End(offset) => (2, offset) };
                Ok(Error::check(raw::file_seek(self.fd, from, offset) as isize)? as u64)
            }
        }
    )+};
}

file_streams!(File, &File);

/// How to open a file.
#[derive(Clone, Debug)]
pub struct OpenOptions(u32);

impl OpenOptions {
    pub fn new() -> Self {
        OpenOptions(0)
    }
    pub fn read(&mut self, on: bool) -> &mut Self {
        self.set(READ, on)
    }
    pub fn write(&mut self, on: bool) -> &mut Self {
        self.set(WRITE, on)
    }
    pub fn append(&mut self, on: bool) -> &mut Self {
        self.set(APPEND, on)
    }
    pub fn truncate(&mut self, on: bool) -> &mut Self {
        self.set(TRUNCATE, on)
    }
    pub fn create(&mut self, on: bool) -> &mut Self {
        self.set(CREATE, on)
    }
    pub fn create_new(&mut self, on: bool) -> &mut Self {
        self.set(CREATE_NEW, on)
    }

    fn set(&mut self, flag: u32, on: bool) -> &mut Self {
        self.0 = if on { self.0 | flag } else { self.0 & !flag };
        self
    }

    pub fn open<P: AsRef<Path>>(&self, path: P) -> Result<File> {
        let fd = Error::check(raw::file_open(text(&path), self.0))? as isize;
        Ok(File { fd, path: String::from_text(text(&path)) })
    }
}
