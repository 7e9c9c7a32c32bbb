//! The program's arguments, variables and folders, as far as its context may see them.

mod search_path;

pub use self::search_path::{join_paths, split_paths, JoinPathsError, SplitPaths};

use crate::error::Error;
use crate::ffi;
use crate::fmt::{self, Display, Formatter};
use crate::intrinsics as raw;
use crate::ops::Range;
use crate::path;
use crate::{io, vec};

/// Yields the program's name, then its arguments.
pub struct Args {
    inner: Range<usize>,
}

impl !Send for Args {}
impl !Sync for Args {}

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

impl Args {
    fn rest(&self) -> Vec<&'static str> {
        self.inner.clone().map(argument).collect()
    }
}

/// As `Args`, in the system's own text.
pub struct ArgsOs {
    inner: Args,
}

pub fn args_os() -> ArgsOs {
    ArgsOs { inner: args() }
}

wrap_iterator!(both_ways exact [] ArgsOs => ffi::OsString, |argument| ffi::OsString::from(argument));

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

/// As `Vars`, in the system's own text.
pub struct VarsOs {
    inner: Vars,
}

pub fn vars_os() -> VarsOs {
    VarsOs { inner: vars() }
}

wrap_iterator!([] VarsOs => (ffi::OsString, ffi::OsString), |(name, value)| (ffi::OsString::from(name), ffi::OsString::from(value)));

debug_with! {
    [] ArgsOs: |args, f| f.debug_struct("ArgsOs").field("inner", &args.inner.rest()).finish();
    [] Args: |args, f| f.debug_struct("Args").field("inner", &args.rest()).finish();
    [] Vars: |vars, f| f.debug_struct("Vars").field("inner", &vars.inner.as_slice()).finish();
    [] VarsOs: |vars, f| f.debug_struct("VarsOs").field("inner", &vars.inner.inner.as_slice()).finish();
}

pub fn var<K: AsRef<ffi::OsStr>>(name: K) -> Result<String, VarError> {
    let wanted = name.as_ref().text();
    vars().find(|(name, _)| name == wanted).map(|(_, value)| value).ok_or(VarError::NotPresent)
}

pub fn var_os<K: AsRef<ffi::OsStr>>(name: K) -> Option<ffi::OsString> {
    var(name).ok().map(ffi::OsString::from)
}

pub fn set_var<K: AsRef<ffi::OsStr>, V: AsRef<ffi::OsStr>>(name: K, value: V) {
    let (name, value) = (name.as_ref().text(), value.as_ref().text());
    if let Some(error) = fault_in(name, value) {
        panic!("failed to set environment variable `{name:?}` to `{value:?}`: {error}");
    }
    raw::env_set(name, value);
}

pub fn remove_var<K: AsRef<ffi::OsStr>>(name: K) {
    let name = name.as_ref().text();
    if let Some(error) = fault_in(name, "") {
        panic!("failed to remove environment variable `{name:?}`: {error}");
    }
    raw::env_remove(name);
}

/// Why the system would refuse such a variable.
fn fault_in(name: &str, value: &str) -> Option<io::Error> {
    if name.contains('\0') || value.contains('\0') {
        Some(io::Error::with_message(
            io::ErrorKind::InvalidInput,
            "file name contained an unexpected NUL byte",
        ))
    } else {
        (name.is_empty() || name.contains('=')).then(|| io::Error::from_raw_os_error(22))
    }
}

/// Why a variable has no text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum VarError {
    NotPresent,
    NotUnicode(ffi::OsString),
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

pub fn current_dir() -> io::Result<path::PathBuf> {
    io::Error::check(raw::current_dir()).map(|_| path::PathBuf::from(raw::last_text()))
}

pub fn set_current_dir<P: AsRef<path::Path>>(path: P) -> io::Result<()> {
    io::Error::check(raw::set_current_dir(path.as_ref().text())).map(drop)
}

pub fn temp_dir() -> path::PathBuf {
    path::PathBuf::from(if raw::temp_dir() < 0 { "/tmp" } else { raw::last_text() })
}

pub fn home_dir() -> Option<path::PathBuf> {
    var("HOME").ok().map(path::PathBuf::from)
}

/// There is no binary, so this is where rustc would leave one: beside the source, under its name.
pub fn current_exe() -> io::Result<path::PathBuf> {
    path::absolute(args().next().ok_or(io::ErrorKind::NotFound)?)
}

/// The target that `cfg` describes.
pub mod consts {
    pub const ARCH: &str = "x86_64";
    pub const FAMILY: &str = "unix";
    pub const OS: &str = "linux";
    pub const DLL_PREFIX: &str = "lib";
    pub const DLL_SUFFIX: &str = ".so";
    pub const DLL_EXTENSION: &str = "so";
    pub const EXE_SUFFIX: &str = "";
    pub const EXE_EXTENSION: &str = "";
}
