//! Paths as other types, and compared with them.

use super::{Path, PathBuf};
use crate::borrow::Cow;
use crate::ffi::{compare_by, held_by_pointers, OsStr, OsString};

impl AsRef<OsStr> for Path {
    fn as_ref(&self) -> &OsStr {
        self.as_os_str()
    }
}

macro_rules! seen_as_path {
    ($($type:ty),+) => {$(
        impl AsRef<Path> for $type {
            fn as_ref(&self) -> &Path { Path::new(self) }
        }
    )+};
}

seen_as_path!(Path, str, String, OsStr, OsString, Cow<'_, OsStr>);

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

impl<S: AsRef<OsStr> + ?Sized> From<&S> for PathBuf {
    fn from(text: &S) -> PathBuf {
        Path::new(text).to_path_buf()
    }
}

convert_with! {
    [] String => PathBuf: |text| PathBuf(OsString(text));
    [] OsString => PathBuf: |text| PathBuf(text);
    [] PathBuf => OsString: |path| path.0;
}

held_by_pointers!(Path, PathBuf, into_boxed_path, into_path_buf);

compare_by! {
    Path::of;
    PathBuf, Path;
    PathBuf, &Path;
    Cow<'_, Path>, Path;
    Cow<'_, Path>, &Path;
    Cow<'_, Path>, PathBuf;
    Path, OsStr;
    Path, &OsStr;
    Path, OsString;
    Path, Cow<'_, OsStr>;
    &Path, OsStr;
    &Path, OsString;
    &Path, Cow<'_, OsStr>;
    PathBuf, OsStr;
    PathBuf, &OsStr;
    PathBuf, OsString;
    PathBuf, Cow<'_, OsStr>;
    Cow<'_, Path>, OsStr;
    Cow<'_, Path>, &OsStr;
    Cow<'_, Path>, OsString;
}

macro_rules! equal_as_paths {
    ($($left:ty: $($right:ty),+;)+) => {$($(
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { *Path::new(self) == *Path::new(other) }
        }
    )+)+};
}

equal_as_paths! {
    Path: str, String;
    PathBuf: str, String;
    str: Path, PathBuf;
    String: Path, PathBuf;
}
