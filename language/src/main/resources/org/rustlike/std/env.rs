//! The program's arguments, variables and folders, as far as its context may see them.

use crate::error::Error;
use crate::ffi::{OsStr, OsString};
use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics as raw;
use crate::ops::Range;
use crate::path::{Path, PathBuf};
use crate::{io, vec};

/// Yields the program's name, then its arguments.
pub struct Args {
    inner: Range<usize>,
}

pub fn args() -> Args {
    Args { inner: 0..raw::arg_count() }
}

wrap_iterator!(both_ways exact [] Args => String, |index| String::from_text(argument(index)));

/// The name of `main.rs` is that of the binary that rustc would make of it.
fn argument(index: usize) -> &'static str {
    let text = raw::arg(index);
    if index == 0 {
        text.strip_suffix(".rs").unwrap_or(text)
    } else {
        text
    }
}

impl Debug for Args {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let left: Vec<&str> = self.inner.clone().map(argument).collect();
        f.debug_struct("Args").field("inner", &left).finish()
    }
}

/// As `Args`, in the system's own text.
pub struct ArgsOs {
    inner: Args,
}

pub fn args_os() -> ArgsOs {
    ArgsOs { inner: args() }
}

wrap_iterator!(both_ways exact [] ArgsOs => OsString, |argument| OsString::from(argument));

/// Yields each variable's name and value.
pub struct Vars {
    inner: vec::IntoIter<(String, String)>,
}

pub fn vars() -> Vars {
    let texts: Vec<&str> = raw::env_vars().split_terminator('\0').collect();
    let pairs: Vec<(String, String)> =
        texts.chunks_exact(2).map(|pair| (String::from_text(pair[0]), String::from_text(pair[1]))).collect();
    Vars { inner: pairs.into_iter() }
}

wrap_iterator!([] Vars => (String, String), |pair| pair);

pub fn var<K: AsRef<OsStr>>(name: K) -> Result<String, VarError> {
    let wanted = name.as_ref().text();
    vars().find(|(name, _)| name == wanted).map(|(_, value)| value).ok_or(VarError::NotPresent)
}

pub fn var_os<K: AsRef<OsStr>>(name: K) -> Option<OsString> {
    var(name).ok().map(OsString::from)
}

pub fn set_var<K: AsRef<OsStr>, V: AsRef<OsStr>>(name: K, value: V) {
    raw::env_set(name.as_ref().text(), value.as_ref().text());
}

pub fn remove_var<K: AsRef<OsStr>>(name: K) {
    raw::env_remove(name.as_ref().text());
}

/// Why a variable has no text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum VarError {
    NotPresent,
    NotUnicode(OsString),
}

impl Display for VarError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            VarError::NotPresent => f.write_str("environment variable not found"),
            VarError::NotUnicode(text) => write!(f, "environment variable was not valid unicode: {text:?}"),
        }
    }
}

impl Error for VarError {}

pub fn current_dir() -> io::Result<PathBuf> {
    io::Error::check(raw::current_dir()).map(|_| PathBuf::from(raw::last_text()))
}

pub fn set_current_dir<P: AsRef<Path>>(path: P) -> io::Result<()> {
    io::Error::check(raw::set_current_dir(path.as_ref().text())).map(drop)
}

pub fn temp_dir() -> PathBuf {
    PathBuf::from(if raw::temp_dir() < 0 { "/tmp" } else { raw::last_text() })
}

pub fn home_dir() -> Option<PathBuf> {
    var("HOME").ok().map(PathBuf::from)
}
