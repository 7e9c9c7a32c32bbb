//! The parts of a path.

use super::{Path, PrefixComponent};
use crate::cmp::Ordering;
use crate::ffi::OsStr;
use crate::fmt;
use crate::intrinsics as raw;
use crate::iter::FusedIterator;

/// One part of a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Component<'a> {
    Prefix(PrefixComponent<'a>),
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
            Component::Prefix(prefix) => prefix.as_os_str(),
            Component::RootDir => OsStr::of("/"),
            Component::CurDir => OsStr::of("."),
            Component::ParentDir => OsStr::of(".."),
            Component::Normal(name) => name,
        }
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
#[derive(Clone, Copy, Debug)]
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

impl FusedIterator for Ancestors<'_> {}

impl<'a> Iter<'a> {
    pub fn as_path(&self) -> &'a Path {
        self.inner.as_path()
    }
}

impl PartialEq for Components<'_> {
    fn eq(&self, other: &Self) -> bool {
        Iterator::eq(self.clone(), other.clone())
    }
}

impl Eq for Components<'_> {}

impl PartialOrd for Components<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl Ord for Components<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        Iterator::cmp(self.clone(), other.clone())
    }
}

macro_rules! seen_as_text {
    ($($type:ident by $view:ident),+) => {$(
        impl AsRef<Path> for $type<'_> {
            fn as_ref(&self) -> &Path { Path::new(self.$view()) }
        }

        impl AsRef<OsStr> for $type<'_> {
            fn as_ref(&self) -> &OsStr { OsStr::new(self.$view()) }
        }
    )+};
}

seen_as_text!(Component by as_os_str, Components by as_path, Iter by as_path);

fn show_rest<I: Iterator + Clone>(name: &str, parts: &I, f: &mut fmt::Formatter<'_>) -> fmt::Result
where
    I::Item: fmt::Debug,
{
    f.debug_tuple(name).field(&parts.clone().collect::<Vec<I::Item>>()).finish()
}

debug_with! {
    [] Components<'_>: |parts, f| show_rest("Components", parts, f);
    [] Iter<'_>: |parts, f| show_rest("Iter", parts, f);
}
