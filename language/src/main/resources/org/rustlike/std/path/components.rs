//! The parts of a path.

use super::Path;
use crate::ffi::OsStr;
use crate::intrinsics as raw;

/// One part of a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Component<'a> {
    RootDir,
    CurDir,
    ParentDir,
    Normal(&'a OsStr),
}

impl<'a> Component<'a> {
    fn of(text: &'a str) -> Self {
        match text {
            "/" => Component::RootDir,
            "." => Component::CurDir,
            ".." => Component::ParentDir,
            name => Component::Normal(OsStr::of(name)),
        }
    }

    pub fn as_os_str(self) -> &'a OsStr {
        match self {
            Component::RootDir => OsStr::of("/"),
            Component::CurDir => OsStr::of("."),
            Component::ParentDir => OsStr::of(".."),
            Component::Normal(name) => name,
        }
    }
}

impl AsRef<Path> for Component<'_> {
    fn as_ref(&self) -> &Path {
        Path::new(self.as_os_str())
    }
}

/// Yields a path's parts, without empty ones, and without `.` except at the start.
#[derive(Clone)]
pub struct Components<'a> {
    whole: &'a str,
    inner: crate::vec::IntoIter<&'a str>,
}

impl<'a> Components<'a> {
    pub(super) fn of(whole: &'a str) -> Self {
        let mut parts = Vec::new();
        for (index, part) in whole.split('/').enumerate() {
            match part {
                "" if index == 0 && !whole.is_empty() => parts.push(&whole[..1]),
                "." if index == 0 => parts.push(part),
                "" | "." => {}
                _ => parts.push(part),
            }
        }
        Components { whole, inner: parts.into_iter() }
    }

    /// The path from the first part that is left to the last.
    pub fn as_path(&self) -> &'a Path {
        let offset = |part: &str| raw::slice_offset(self.whole.as_bytes(), part.as_bytes());
        let parts = self.inner.as_slice();
        match (parts.first(), parts.last()) {
            (Some(first), Some(last)) => Path::of(self.whole.part(offset(first), offset(last) + last.len())),
            _ => Path::of(""),
        }
    }
}

wrap_iterator!(both_ways ['a] Components<'a> => Component<'a>, |part| Component::of(part));

/// Yields a path's parts as text.
#[derive(Clone)]
pub struct Iter<'a> {
    pub(super) inner: Components<'a>,
}

wrap_iterator!(both_ways ['a] Iter<'a> => &'a OsStr, |component| component.as_os_str());

/// Yields a path, its parent, and so on.
#[derive(Clone, Copy)]
pub struct Ancestors<'a> {
    pub(super) next: Option<&'a Path>,
}

impl<'a> Iterator for Ancestors<'a> {
    type Item = &'a Path;

    fn next(&mut self) -> Option<&'a Path> {
        let path = self.next?;
        self.next = path.parent();
        Some(path)
    }
}
