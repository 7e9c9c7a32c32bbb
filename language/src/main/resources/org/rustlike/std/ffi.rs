//! The system's own text, which here is always UTF-8.

use crate::borrow::{Borrow, Cow};
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics as raw;
use crate::ops::Deref;

/// Borrowed text of the system.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct OsStr(str);

impl OsStr {
    pub fn new<S: AsRef<OsStr> + ?Sized>(text: &S) -> &OsStr {
        S::as_ref(text)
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
    pub fn display(&self) -> crate::path::Display<'_> {
        crate::path::Path::new(self).display()
    }
    pub fn eq_ignore_ascii_case<S: AsRef<OsStr>>(&self, other: S) -> bool {
        self.text().eq_ignore_ascii_case(other.as_ref().text())
    }
    pub fn to_ascii_lowercase(&self) -> OsString {
        OsString(self.text().to_ascii_lowercase())
    }
}

/// Owned text of the system.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct OsString(String);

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

macro_rules! equal_as_text {
    ($($left:ty, $right:ty;)+) => {$(
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { OsStr::new(self).text() == OsStr::new(other).text() }
        }
    )+};
}

equal_as_text!(OsStr, str; str, OsStr; OsString, str; OsString, &str; OsString, OsStr; OsString, &OsStr; &OsStr, OsString;);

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
