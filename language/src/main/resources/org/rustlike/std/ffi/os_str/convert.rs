//! The system's text as other types, and compared with them.

use super::{OsStr, OsString};
use crate::borrow::Cow;
use crate::cmp::Ordering;
use crate::str::Utf8Error;

impl From<String> for OsString {
    fn from(text: String) -> OsString {
        OsString(text)
    }
}

impl<S: AsRef<OsStr> + ?Sized> From<&S> for OsString {
    fn from(text: &S) -> OsString {
        S::as_ref(text).to_os_string()
    }
}

impl AsRef<OsStr> for OsStr {
    fn as_ref(&self) -> &OsStr {
        self
    }
}

impl AsRef<OsStr> for OsString {
    fn as_ref(&self) -> &OsStr {
        self.as_os_str()
    }
}

impl AsRef<OsStr> for str {
    fn as_ref(&self) -> &OsStr {
        OsStr::of(self)
    }
}

impl AsRef<OsStr> for String {
    fn as_ref(&self) -> &OsStr {
        OsStr::of(self)
    }
}

impl<'a> TryFrom<&'a OsStr> for &'a str {
    type Error = Utf8Error;

    fn try_from(text: &'a OsStr) -> Result<&'a str, Utf8Error> {
        Ok(text.text())
    }
}

held_by_pointers!(OsStr, OsString, into_boxed_os_str, into_os_string);
default_with! { [] Box<OsStr>: OsString::new().into_boxed_os_str(); }

compare_by! {
    OsStr::of;
    OsString, OsStr;
    OsString, &OsStr;
    Cow<'_, OsStr>, OsStr;
    Cow<'_, OsStr>, &OsStr;
    Cow<'_, OsStr>, OsString;
}

macro_rules! equal_as_text {
    ($($left:ty, $right:ty;)+) => {$(
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { OsStr::new(self).text() == OsStr::new(other).text() }
        }
    )+};
}

equal_as_text!(OsStr, str; str, OsStr; OsString, str; str, OsString; OsString, &str; &str, OsString;);

impl PartialOrd<str> for OsStr {
    fn partial_cmp(&self, other: &str) -> Option<Ordering> {
        Some(self.text().cmp(other))
    }
}

impl PartialOrd<str> for OsString {
    fn partial_cmp(&self, other: &str) -> Option<Ordering> {
        Some(self.text().cmp(other))
    }
}

macro_rules! gather {
    ($([$($generics:tt)*] $piece:ty),+) => {$(
        impl<$($generics)*> Extend<$piece> for OsString {
            fn extend<I: IntoIterator<Item = $piece>>(&mut self, pieces: I) {
                pieces.into_iter().for_each(|piece| self.push(piece));
            }
        }

        impl<$($generics)*> FromIterator<$piece> for OsString {
            fn from_iter<I: IntoIterator<Item = $piece>>(pieces: I) -> OsString {
                let mut all = OsString::new();
                all.extend(pieces);
                all
            }
        }
    )+};
}

gather!([] OsString, ['a] &'a OsStr, ['a] Cow<'a, OsStr>);
