//! Lists of paths, as the variable `PATH` holds them.

use crate::ffi::{OsStr, OsString};
use crate::path::PathBuf;
use crate::str::Split;

/// Yields the paths of a list.
pub struct SplitPaths<'a> {
    inner: Split<'a, char>,
}

pub fn split_paths<T: AsRef<OsStr> + ?Sized>(list: &T) -> SplitPaths<'_> {
    SplitPaths { inner: OsStr::new(list).text().split(':') }
}

wrap_iterator!([] SplitPaths<'_> => PathBuf, |path| PathBuf::from(path));
debug_by_name!(SplitPaths<'_>);

pub fn join_paths<I: IntoIterator<Item = T>, T: AsRef<OsStr>>(paths: I) -> Result<OsString, JoinPathsError> {
    let mut list = OsString::new();
    for (index, path) in paths.into_iter().enumerate() {
        if path.as_ref().text().contains(':') {
            return Err(JoinPathsError(()));
        }
        list.push(if index > 0 { ":" } else { "" });
        list.push(path);
    }
    Ok(list)
}

/// A path has the character that separates the paths of a list.
pub struct JoinPathsError(());

error_with_message!(JoinPathsError, "path segment contains separator `:`");

debug_with! {
    [] JoinPathsError: |_, f| f.debug_struct("JoinPathsError").field("inner", &format_args!("JoinPathsError")).finish();
}
