//! Paths of files, with `/` between their parts.

mod buffer;
mod components;
#[impls]
mod convert;
mod prefix;

pub use self::buffer::PathBuf;
pub use self::components::{Ancestors, Component, Components, Iter};
pub use self::prefix::{Prefix, PrefixComponent};

use crate::borrow::Cow;
use crate::cmp::Ordering;
use crate::ffi::OsStr;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics as raw;
use crate::{env, fs, io};

pub const MAIN_SEPARATOR: char = '/';
pub const MAIN_SEPARATOR_STR: &str = "/";

pub fn is_separator(c: char) -> bool {
    c == MAIN_SEPARATOR
}

/// Asks the file system nothing, so `..` stays as it is.
pub fn absolute<P: AsRef<Path>>(path: P) -> io::Result<PathBuf> {
    let path: &Path = path.as_ref();
    let text = path.text();
    if text.is_empty() {
        return Err(io::Error::with_message(
            io::ErrorKind::InvalidInput,
            "cannot make an empty path absolute",
        ));
    }
    let mut whole = match text.len() - text.trim_start_matches('/').len() {
        0 => env::current_dir()?,
        // POSIX leaves the meaning of exactly two slashes to the system.
        2 => PathBuf::from("//"),
        _ => PathBuf::from("/"),
    };
    whole.extend(path.components().filter(|part| !matches!(part, Component::RootDir | Component::CurDir)));
    if text.ends_with('/') {
        whole.push("");
    }
    Ok(whole)
}

/// A borrowed path. Paths compare by their components.
pub struct Path(str);

impl Path {
    pub fn new<S: AsRef<OsStr> + ?Sized>(text: &S) -> &Path {
        Path::of(S::as_ref(text).text())
    }

    pub(crate) fn of(text: &str) -> &Path {
        raw::transmute::<&str, &Path>(text)
    }

    pub(crate) fn text(&self) -> &str {
        raw::transmute::<&Path, &str>(self)
    }

    pub fn as_os_str(&self) -> &OsStr {
        OsStr::of(self.text())
    }

    pub fn as_mut_os_str(&mut self) -> &mut OsStr {
        raw::transmute::<&mut Path, &mut OsStr>(self)
    }

    pub fn into_path_buf(self: Box<Self>) -> PathBuf {
        PathBuf::from(raw::transmute::<Box<Path>, Box<str>>(self).into_string())
    }
    pub fn to_str(&self) -> Option<&str> {
        Some(self.text())
    }
    pub fn to_string_lossy(&self) -> Cow<'_, str> {
        Cow::Borrowed(self.text())
    }
    pub fn to_path_buf(&self) -> PathBuf {
        PathBuf::from(String::from_text(self.text()))
    }
    pub fn display(&self) -> Display<'_> {
        Display(self.text())
    }
    pub fn has_root(&self) -> bool {
        self.text().starts_with('/')
    }
    pub fn is_absolute(&self) -> bool {
        self.has_root()
    }
    pub fn is_relative(&self) -> bool {
        !self.has_root()
    }
    pub fn components(&self) -> Components<'_> {
        Components::of(self.text())
    }
    pub fn iter(&self) -> Iter<'_> {
        Iter { inner: self.components() }
    }
    pub fn ancestors(&self) -> Ancestors<'_> {
        Ancestors { next: Some(self) }
    }

    pub fn parent(&self) -> Option<&Path> {
        let mut components = self.components();
        match components.next_back()? {
            Component::RootDir => None,
            _ => Some(components.as_path()),
        }
    }

    pub fn file_name(&self) -> Option<&OsStr> {
        if let Component::Normal(name) = self.components().next_back()? {
            Some(name)
        } else {
            None
        }
    }

    pub fn file_stem(&self) -> Option<&OsStr> {
        Some(OsStr::of(split_extension(self.file_name()?.text()).0))
    }

    pub fn file_prefix(&self) -> Option<&OsStr> {
        let name = self.file_name()?.text();
        let dot = name.bytes().skip(1).position(|byte| byte == b'.');
        Some(OsStr::of(dot.map_or(name, |dot| &name[..=dot])))
    }

    pub fn extension(&self) -> Option<&OsStr> {
        Some(OsStr::of(split_extension(self.file_name()?.text()).1?))
    }

    pub fn strip_prefix<P: AsRef<Path>>(&self, prefix: P) -> Result<&Path, StripPrefixError> {
        let mut rest = self.components();
        let matches = prefix.as_ref().components().all(|wanted| rest.next() == Some(wanted));
        if matches {
            Ok(rest.as_path())
        } else {
            Err(StripPrefixError(()))
        }
    }

    pub fn starts_with<P: AsRef<Path>>(&self, prefix: P) -> bool {
        self.strip_prefix(prefix).is_ok()
    }

    pub fn ends_with<P: AsRef<Path>>(&self, suffix: P) -> bool {
        let mut rest = self.components();
        let suffix: &Path = suffix.as_ref();
        suffix.components().rev().all(|wanted| rest.next_back() == Some(wanted))
    }

    pub fn join<P: AsRef<Path>>(&self, path: P) -> PathBuf {
        let mut joined = self.to_path_buf();
        joined.push(path);
        joined
    }

    pub fn with_file_name<S: AsRef<OsStr>>(&self, name: S) -> PathBuf {
        let mut changed = self.to_path_buf();
        changed.set_file_name(name);
        changed
    }

    pub fn with_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf {
        let mut changed = self.to_path_buf();
        changed.set_extension(extension);
        changed
    }

    pub fn with_added_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf {
        let mut changed = self.to_path_buf();
        changed.add_extension(extension);
        changed
    }

    pub fn exists(&self) -> bool {
        self.metadata().is_ok()
    }
    pub fn try_exists(&self) -> io::Result<bool> {
        fs::exists(self)
    }
    pub fn is_file(&self) -> bool {
        self.metadata().is_ok_and(|found| found.is_file())
    }
    pub fn is_dir(&self) -> bool {
        self.metadata().is_ok_and(|found| found.is_dir())
    }
    pub fn is_symlink(&self) -> bool {
        fs::symlink_metadata(self).is_ok_and(|found| found.is_symlink())
    }
    pub fn metadata(&self) -> io::Result<fs::Metadata> {
        fs::metadata(self)
    }

    pub fn symlink_metadata(&self) -> io::Result<fs::Metadata> {
        fs::symlink_metadata(self)
    }
    pub fn canonicalize(&self) -> io::Result<PathBuf> {
        fs::canonicalize(self)
    }
    pub fn read_dir(&self) -> io::Result<fs::ReadDir> {
        fs::read_dir(self)
    }
}

/// A dot that starts a name starts no extension.
fn split_extension(name: &str) -> (&str, Option<&str>) {
    match name.rsplit_once('.') {
        Some((stem, extension)) if !stem.is_empty() => (stem, Some(extension)),
        _ => (name, None),
    }
}

/// Prints a path.
pub struct Display<'a>(&'a str);

impl fmt::Display for Display<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(self.0)
    }
}

impl Debug for Display<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.0, f)
    }
}

/// A path does not start with the prefix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StripPrefixError(());

error_with_message!(StripPrefixError, "prefix not found");

impl Debug for Path {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.text(), f)
    }
}

impl PartialEq for Path {
    fn eq(&self, other: &Path) -> bool {
        self.components().eq(other.components())
    }
}

impl Eq for Path {}

impl PartialOrd for Path {
    fn partial_cmp(&self, other: &Path) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl Ord for Path {
    fn cmp(&self, other: &Path) -> Ordering {
        self.components().cmp(other.components())
    }
}

impl Hash for Path {
    fn hash<H: Hasher>(&self, state: &mut H) {
        for component in self.iter() {
            OsStr::hash(component, state);
        }
    }
}

impl ToOwned for Path {
    type Owned = PathBuf;

    fn to_owned(&self) -> PathBuf {
        self.to_path_buf()
    }

    fn clone_into(&self, target: &mut PathBuf) {
        self.text().clone_into(&mut target.0 .0);
    }
}

iterate_with!(iter: ['a] &'a Path => Iter<'a>, &'a OsStr);
