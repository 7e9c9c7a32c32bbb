//! Files and folders. What the context may not reach gives `PermissionDenied`.

mod file;

pub use self::file::{File, OpenOptions};

use crate::ffi::OsString;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics as raw;
use crate::io::{self, Error, ErrorKind, Read, Result, Write};
use crate::path::{Path, PathBuf};
use crate::time::{Duration, SystemTime, UNIX_EPOCH};
use crate::vec;

fn text<P: AsRef<Path>>(path: &P) -> &str {
    P::as_ref(path).text()
}

pub fn read<P: AsRef<Path>>(path: P) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub fn read_to_string<P: AsRef<Path>>(path: P) -> Result<String> {
    io::read_to_string(File::open(path)?)
}

pub fn write<P: AsRef<Path>, C: AsRef<[u8]>>(path: P, contents: C) -> Result<()> {
    File::create(path)?.write_all(contents.as_ref())
}

pub fn copy<P: AsRef<Path>, Q: AsRef<Path>>(from: P, to: Q) -> Result<u64> {
    io::copy(&mut File::open(from)?, &mut File::create(to)?)
}

pub fn rename<P: AsRef<Path>, Q: AsRef<Path>>(from: P, to: Q) -> Result<()> {
    Error::check(raw::path_rename(text(&from), text(&to))).map(drop)
}

pub fn remove_file<P: AsRef<Path>>(path: P) -> Result<()> {
    Error::check(raw::path_remove(text(&path), false)).map(drop)
}

pub fn create_dir<P: AsRef<Path>>(path: P) -> Result<()> {
    Error::check(raw::path_create_dir(text(&path))).map(drop)
}

pub fn create_dir_all<P: AsRef<Path>>(path: P) -> Result<()> {
    let missing: Vec<&Path> = Path::of(text(&path))
        .ancestors()
        .take_while(|folder| !folder.text().is_empty() && !folder.is_dir())
        .collect();
    for folder in missing.into_iter().rev() {
        if !folder.is_dir() {
            create_dir(folder)?;
        }
    }
    Ok(())
}

pub fn remove_dir<P: AsRef<Path>>(path: P) -> Result<()> {
    Error::check(raw::path_remove(text(&path), true)).map(drop)
}

/// Removes a symbolic link itself, never what it points to.
pub fn remove_dir_all<P: AsRef<Path>>(path: P) -> Result<()> {
    let path = Path::of(text(&path));
    if path.is_symlink() {
        return remove_file(path);
    }
    for entry in read_dir(path)? {
        let entry = entry?;
        if entry.file_type()?.is_dir() {
            remove_dir_all::<&Path>(&entry.path)?
        } else {
            remove_file(&entry.path)?
        }
    }
    remove_dir(path)
}

pub fn canonicalize<P: AsRef<Path>>(path: P) -> Result<PathBuf> {
    Error::check(raw::path_canonical(text(&path))).map(|_| PathBuf::from(raw::last_text()))
}

pub fn exists<P: AsRef<Path>>(path: P) -> Result<bool> {
    match metadata(path) {
        Ok(_) => Ok(true),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(false),
        Err(error) => Err(error),
    }
}

pub fn metadata<P: AsRef<Path>>(path: P) -> Result<Metadata> {
    Metadata::of(text(&path), true)
}

pub fn symlink_metadata<P: AsRef<Path>>(path: P) -> Result<Metadata> {
    Metadata::of(text(&path), false)
}

pub fn read_dir<P: AsRef<Path>>(path: P) -> Result<ReadDir> {
    let folder = Path::of(text(&path));
    Error::check(raw::path_list(folder.text()))?;
    let paths: Vec<PathBuf> = raw::last_text().split_terminator('\0').map(|name| folder.join(name)).collect();
    Ok(ReadDir { inner: paths.into_iter() })
}

/// Whether something is a file, a folder or a link.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FileType(usize);

impl FileType {
    pub fn is_file(&self) -> bool {
        self.0 == 0
    }
    pub fn is_dir(&self) -> bool {
        self.0 == 1
    }
    pub fn is_symlink(&self) -> bool {
        self.0 == 2
    }
}

/// What was known of a file when it was asked.
#[derive(Clone, Debug)]
pub struct Metadata {
    file_type: FileType,
    len: u64,
    modified_nanos: i64,
    permissions: Permissions,
}

impl Metadata {
    fn of(path: &str, follow_links: bool) -> Result<Metadata> {
        let file_type = FileType(Error::check(raw::path_kind(path, follow_links))?);
        Ok(Metadata {
            file_type,
            len: raw::path_len(path).max(0) as u64,
            modified_nanos: raw::path_modified(path),
            permissions: Permissions::of(path),
        })
    }

    pub fn file_type(&self) -> FileType {
        self.file_type
    }
    pub fn is_file(&self) -> bool {
        self.file_type.is_file()
    }
    pub fn is_dir(&self) -> bool {
        self.file_type.is_dir()
    }
    pub fn is_symlink(&self) -> bool {
        self.file_type.is_symlink()
    }
    pub fn len(&self) -> u64 {
        self.len
    }
    pub fn permissions(&self) -> Permissions {
        self.permissions.clone()
    }
    pub fn modified(&self) -> Result<SystemTime> {
        Ok(UNIX_EPOCH + Duration::from_nanos(Error::check(self.modified_nanos as isize)? as u64))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Permissions {
    readonly: bool,
}

impl Permissions {
    fn of(path: &str) -> Permissions {
        Permissions { readonly: raw::path_is_read_only(path) == 1 }
    }

    pub fn readonly(&self) -> bool {
        self.readonly
    }
}

/// Yields a folder's entries.
#[derive(Debug)]
pub struct ReadDir {
    inner: vec::IntoIter<PathBuf>,
}

wrap_iterator!([] ReadDir => Result<DirEntry>, |path| Ok(DirEntry { path }));

/// Something in a folder.
pub struct DirEntry {
    path: PathBuf,
}

impl DirEntry {
    pub fn path(&self) -> PathBuf {
        self.path.clone()
    }
    pub fn file_name(&self) -> OsString {
        self.path.file_name().unwrap().to_os_string()
    }
    pub fn metadata(&self) -> Result<Metadata> {
        symlink_metadata(&self.path)
    }
    pub fn file_type(&self) -> Result<FileType> {
        Ok(self.metadata()?.file_type)
    }
}

impl Debug for DirEntry {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("DirEntry").field(&self.path).finish()
    }
}
