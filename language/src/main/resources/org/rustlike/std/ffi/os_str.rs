//! The system's own text, which here is always UTF-8.

#[impls]
mod convert;

use crate::borrow::{Borrow, Cow};

use crate::convert::Infallible;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics as raw;
use crate::ops::{Deref, DerefMut, Index, IndexMut, RangeFull};
use crate::str::FromStr;

/// Borrowed text of the system.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct OsStr(str);

impl OsStr {
    pub fn new<S: AsRef<OsStr> + ?Sized>(text: &S) -> &OsStr {
        S::as_ref(text)
    }

    pub unsafe fn from_encoded_bytes_unchecked(bytes: &[u8]) -> &OsStr {
        OsStr::of(crate::str::from_utf8_unchecked(bytes))
    }

    pub(crate) fn of(text: &str) -> &OsStr {
        raw::transmute::<&str, &OsStr>(text)
    }

    pub(crate) fn text(&self) -> &str {
        raw::transmute::<&OsStr, &str>(self)
    }

    pub fn to_str(&self) -> Option<&str> {
        Some(self.text())
    }
    pub fn to_string_lossy(&self) -> Cow<'_, str> {
        Cow::Borrowed(self.text())
    }
    pub fn to_os_string(&self) -> OsString {
        OsString(String::from_text(self.text()))
    }
    pub fn as_encoded_bytes(&self) -> &[u8] {
        self.text().as_bytes()
    }
    pub fn len(&self) -> usize {
        self.text().len()
    }
    pub fn is_empty(&self) -> bool {
        self.text().is_empty()
    }
    pub fn display(&self) -> Display<'_> {
        Display(self.text())
    }
    pub fn eq_ignore_ascii_case<S: AsRef<OsStr>>(&self, other: S) -> bool {
        self.text().eq_ignore_ascii_case(other.as_ref().text())
    }
    pub fn to_ascii_lowercase(&self) -> OsString {
        OsString(self.text().to_ascii_lowercase())
    }

    pub fn to_ascii_uppercase(&self) -> OsString {
        OsString(self.text().to_ascii_uppercase())
    }

    pub fn make_ascii_lowercase(&mut self) {
        self.text().assume_mutable().make_ascii_lowercase();
    }

    pub fn make_ascii_uppercase(&mut self) {
        self.text().assume_mutable().make_ascii_uppercase();
    }

    pub fn is_ascii(&self) -> bool {
        self.text().is_ascii()
    }

    pub fn into_os_string(self: Box<Self>) -> OsString {
        OsString(raw::transmute::<Box<OsStr>, Box<str>>(self).into_string())
    }
}

/// Owned text of the system.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct OsString(pub(crate) String);

impl OsString {
    pub const fn new() -> OsString {
        OsString(String::new())
    }
    pub fn as_os_str(&self) -> &OsStr {
        OsStr::of(&self.0)
    }
    pub fn into_string(self) -> Result<String, OsString> {
        Ok(self.0)
    }
    pub fn push<S: AsRef<OsStr>>(&mut self, text: S) {
        self.0.push_str(text.as_ref().text());
    }

    pub fn with_capacity(capacity: usize) -> OsString {
        OsString(String::with_capacity(capacity))
    }

    room_of_text!();

    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn into_encoded_bytes(self) -> Vec<u8> {
        self.0.into_bytes()
    }

    pub fn into_boxed_os_str(self) -> Box<OsStr> {
        raw::transmute::<Box<str>, Box<OsStr>>(self.0.into_boxed_str())
    }

    pub fn leak<'a>(self) -> &'a mut OsStr {
        Box::leak(self.into_boxed_os_str())
    }
}

impl Deref for OsString {
    type Target = OsStr;

    fn deref(&self) -> &OsStr {
        self.as_os_str()
    }
}

impl Borrow<OsStr> for OsString {
    fn borrow(&self) -> &OsStr {
        self.as_os_str()
    }
}

impl ToOwned for OsStr {
    type Owned = OsString;

    fn to_owned(&self) -> OsString {
        self.to_os_string()
    }
}

impl Default for &OsStr {
    fn default() -> Self {
        OsStr::of("")
    }
}

impl Debug for OsStr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.text(), f)
    }
}

impl Debug for OsString {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.0, f)
    }
}

impl Clone for OsString {
    fn clone(&self) -> OsString {
        OsString(self.0.clone())
    }

    fn clone_from(&mut self, source: &OsString) {
        self.0.clone_from(&source.0);
    }
}

impl DerefMut for OsString {
    fn deref_mut(&mut self) -> &mut OsStr {
        raw::transmute::<&mut str, &mut OsStr>(self.0.as_mut_str())
    }
}

impl Index<RangeFull> for OsString {
    type Output = OsStr;

    fn index(&self, _all: RangeFull) -> &OsStr {
        self
    }
}

impl IndexMut<RangeFull> for OsString {
    fn index_mut(&mut self, _all: RangeFull) -> &mut OsStr {
        self
    }
}

impl fmt::Write for OsString {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.push_str(text);
        Ok(())
    }
}

impl FromStr for OsString {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<OsString, Infallible> {
        Ok(OsString(String::from_text(text)))
    }
}

/// Prints the system's text.
pub struct Display<'a>(&'a str);

impl fmt::Display for Display<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(self.0)
    }
}

debug_with! { [] Display<'_>: |text, f| Debug::fmt(text.0, f); }
