//! Paths that can be changed.

use super::Path;
use crate::borrow::Borrow;
use crate::cmp::Ordering;
use crate::ffi::room_of_text;

use crate::convert::Infallible;
use crate::ffi::{OsStr, OsString};
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics as raw;
use crate::ops::{Deref, DerefMut};
use crate::str::FromStr;

/// An owned path.
#[derive(Default)]
pub struct PathBuf(pub(super) OsString);

impl PathBuf {
    pub const fn new() -> PathBuf {
        PathBuf(OsString::new())
    }

    pub fn as_path(&self) -> &Path {
        Path::of(self.0.text())
    }

    pub fn into_os_string(self) -> OsString {
        self.0
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn push<P: AsRef<Path>>(&mut self, path: P) {
        let path: &Path = path.as_ref();
        if path.has_root() {
            self.0.clear();
        } else if !self.0.is_empty() && !self.0 .0.ends_with('/') {
            self.0 .0.push('/');
        }
        self.0 .0.push_str(path.text());
    }

    pub fn pop(&mut self) -> bool {
        let Some(len) = self.parent().map(|parent| parent.text().len()) else { return false };
        self.0 .0.truncate(len);
        true
    }

    pub fn set_file_name<S: AsRef<OsStr>>(&mut self, name: S) {
        if self.file_name().is_some() {
            self.pop();
        }
        self.push(Path::new(&name));
    }

    pub fn set_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool {
        let extension = checked_extension(extension.as_ref());
        let Some(stem) = self.file_stem() else { return false };
        self.extend_after(self.end_of(stem), extension);
        true
    }

    pub fn add_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool {
        let extension = checked_extension(extension.as_ref());
        let Some(name) = self.file_name() else { return false };
        if !extension.is_empty() {
            self.extend_after(self.end_of(name), extension);
        }
        true
    }

    /// The offset at which a part of this path ends.
    fn end_of(&self, part: &OsStr) -> usize {
        raw::slice_offset(self.0.as_encoded_bytes(), part.as_encoded_bytes()) + part.len()
    }

    fn extend_after(&mut self, end: usize, extension: &str) {
        self.0 .0.truncate(end);
        if !extension.is_empty() {
            self.0.push(".");
            self.0.push(extension);
        }
    }

    pub fn with_capacity(capacity: usize) -> PathBuf {
        PathBuf(OsString::with_capacity(capacity))
    }

    room_of_text!();

    pub fn as_mut_os_string(&mut self) -> &mut OsString {
        &mut self.0
    }

    pub fn into_boxed_path(self) -> Box<Path> {
        raw::transmute::<Box<OsStr>, Box<Path>>(self.0.into_boxed_os_str())
    }

    pub fn leak<'a>(self) -> &'a mut Path {
        Box::leak(self.into_boxed_path())
    }
}

fn checked_extension(extension: &OsStr) -> &str {
    assert!(!extension.text().contains('/'), "extension cannot contain path separators: {extension:?}");
    extension.text()
}

impl Clone for PathBuf {
    fn clone(&self) -> PathBuf {
        PathBuf(self.0.clone())
    }

    fn clone_from(&mut self, source: &PathBuf) {
        self.0.clone_from(&source.0);
    }
}

impl DerefMut for PathBuf {
    fn deref_mut(&mut self) -> &mut Path {
        raw::transmute::<&mut OsStr, &mut Path>(&mut self.0)
    }
}

iterate_with!(iter: ['a] &'a PathBuf => super::Iter<'a>, &'a OsStr);

impl Deref for PathBuf {
    type Target = Path;

    fn deref(&self) -> &Path {
        self.as_path()
    }
}

impl Borrow<Path> for PathBuf {
    fn borrow(&self) -> &Path {
        self.as_path()
    }
}

impl FromStr for PathBuf {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<PathBuf, Infallible> {
        Ok(PathBuf::from(text))
    }
}

impl<P: AsRef<Path>> Extend<P> for PathBuf {
    fn extend<I: IntoIterator<Item = P>>(&mut self, parts: I) {
        for part in parts {
            self.push(part);
        }
    }
}

impl<P: AsRef<Path>> FromIterator<P> for PathBuf {
    fn from_iter<I: IntoIterator<Item = P>>(parts: I) -> PathBuf {
        let mut path = PathBuf::new();
        path.extend(parts);
        path
    }
}

impl Debug for PathBuf {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.0, f)
    }
}

impl PartialEq for PathBuf {
    fn eq(&self, other: &PathBuf) -> bool {
        *self.as_path() == *other.as_path()
    }
}

impl Eq for PathBuf {}

impl PartialOrd for PathBuf {
    fn partial_cmp(&self, other: &PathBuf) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl Ord for PathBuf {
    fn cmp(&self, other: &PathBuf) -> Ordering {
        Ord::cmp(self.as_path(), other.as_path())
    }
}

impl Hash for PathBuf {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Hash::hash(self.as_path(), state)
    }
}
