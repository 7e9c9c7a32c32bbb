//! Paths that can be changed.

use super::Path;
use crate::borrow::Borrow;
use crate::cmp::Ordering;
use crate::convert::Infallible;
use crate::ffi::{OsStr, OsString};
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics as raw;
use crate::ops::Deref;
use crate::str::FromStr;

/// An owned path.
#[derive(Clone, Default)]
pub struct PathBuf(String);

impl PathBuf {
    pub const fn new() -> PathBuf {
        PathBuf(String::new())
    }

    pub fn as_path(&self) -> &Path {
        Path::of(&self.0)
    }

    pub fn into_os_string(self) -> OsString {
        OsString::from(self.0)
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn push<P: AsRef<Path>>(&mut self, path: P) {
        let path: &Path = path.as_ref();
        if path.has_root() {
            self.0.clear();
        } else if !self.0.is_empty() && !self.0.ends_with('/') {
            self.0.push('/');
        }
        self.0.push_str(path.text());
    }

    pub fn pop(&mut self) -> bool {
        let Some(len) = self.parent().map(|parent| parent.text().len()) else { return false };
        self.0.truncate(len);
        true
    }

    pub fn set_file_name<S: AsRef<OsStr>>(&mut self, name: S) {
        if self.file_name().is_some() {
            self.pop();
        }
        self.push(Path::new(&name));
    }

    pub fn set_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool {
        let Some(stem) = self.file_stem() else { return false };
        let stem_end = raw::slice_offset(self.0.as_bytes(), stem.text().as_bytes()) + stem.len();
        self.0.truncate(stem_end);
        let extension = OsStr::new(&extension).text();
        if !extension.is_empty() {
            self.0.push('.');
            self.0.push_str(extension);
        }
        true
    }
}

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

impl AsRef<Path> for PathBuf {
    fn as_ref(&self) -> &Path {
        self.as_path()
    }
}

impl AsRef<OsStr> for PathBuf {
    fn as_ref(&self) -> &OsStr {
        self.as_os_str()
    }
}

impl From<String> for PathBuf {
    fn from(text: String) -> PathBuf {
        PathBuf(text)
    }
}

impl From<OsString> for PathBuf {
    fn from(text: OsString) -> PathBuf {
        Path::new(&text).to_path_buf()
    }
}

impl<S: AsRef<OsStr> + ?Sized> From<&S> for PathBuf {
    fn from(text: &S) -> PathBuf {
        Path::new(text).to_path_buf()
    }
}

impl FromStr for PathBuf {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<PathBuf, Infallible> {
        Ok(PathBuf(String::from_text(text)))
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

macro_rules! equal_as_paths {
    ($($left:ty, $right:ty;)+) => {$(
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { *Path::new(self) == *Path::new(other) }
        }
    )+};
}

equal_as_paths!(PathBuf, PathBuf; PathBuf, Path; PathBuf, &Path; Path, PathBuf; &Path, PathBuf;);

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
