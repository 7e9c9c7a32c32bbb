//! Bytes that end in their only zero, as C's strings do.

mod error;

pub use self::error::{
    FromBytesUntilNulError, FromBytesWithNulError, FromVecWithNulError, IntoStringError, NulError,
};

use crate::borrow::{Borrow, Cow};
use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics as raw;
use crate::num::NonZero;
use crate::ops::{Deref, Index, RangeFrom, RangeFull};
use crate::str::{self, FromStr, Utf8Error};

/// A borrowed C string, with its zero.
#[derive(PartialEq, Eq, Hash)]
pub struct CStr([u8]);

impl CStr {
    /// For bytes whose only zero is the last, such as those of a `c"..."` literal.
    #[doc(hidden)]
    pub const fn from_terminated(bytes: &[u8]) -> &CStr {
        raw::transmute::<&[u8], &CStr>(bytes)
    }

    pub const unsafe fn from_bytes_with_nul_unchecked(bytes: &[u8]) -> &CStr {
        match CStr::from_bytes_with_nul(bytes) {
            Ok(text) => text,
            Err(_) => raw::undefined("bytes are taken as a C string whose only zero is not the last"),
        }
    }

    pub const unsafe fn from_ptr<'a>(first: *const super::c_char) -> &'a CStr {
        let mut len = 0;
        while *first.add(len) != 0 {
            len += 1;
        }
        CStr::from_terminated(crate::slice::from_raw_parts(first.cast(), len + 1))
    }

    pub const fn as_ptr(&self) -> *const super::c_char {
        self.0.as_ptr().cast()
    }

    pub const fn from_bytes_until_nul(bytes: &[u8]) -> Result<&CStr, FromBytesUntilNulError> {
        match first_nul(bytes) {
            Some(at) => Ok(CStr::from_terminated(&bytes[..=at])),
            None => Err(FromBytesUntilNulError(())),
        }
    }

    pub const fn from_bytes_with_nul(bytes: &[u8]) -> Result<&CStr, FromBytesWithNulError> {
        match first_nul(bytes) {
            Some(at) if at + 1 == bytes.len() => Ok(CStr::from_terminated(bytes)),
            Some(position) => Err(FromBytesWithNulError::InteriorNul { position }),
            None => Err(FromBytesWithNulError::NotNulTerminated),
        }
    }

    pub const fn count_bytes(&self) -> usize {
        self.to_bytes_with_nul().len() - 1
    }

    pub const fn is_empty(&self) -> bool {
        self.count_bytes() == 0
    }

    pub const fn to_bytes(&self) -> &[u8] {
        raw::slice_part(self.to_bytes_with_nul(), 0, self.count_bytes())
    }

    pub const fn to_bytes_with_nul(&self) -> &[u8] {
        raw::transmute::<&CStr, &[u8]>(self)
    }

    pub const fn to_str(&self) -> Result<&str, Utf8Error> {
        str::from_utf8(self.to_bytes())
    }

    pub fn to_string_lossy(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(self.to_bytes())
    }

    pub fn into_c_string(self: Box<Self>) -> CString {
        CString(raw::transmute::<Box<CStr>, Box<[u8]>>(self))
    }
}

const fn first_nul(bytes: &[u8]) -> Option<usize> {
    match raw::bytes_find_byte(bytes, 0) {
        ..0 => None,
        at => Some(at as usize),
    }
}

/// An owned C string, with its zero.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CString(Box<[u8]>);

impl CString {
    pub fn new<T: Into<Vec<u8>>>(text: T) -> Result<CString, NulError> {
        let bytes: Vec<u8> = text.into();
        match first_nul(&bytes) {
            Some(at) => Err(NulError(at, bytes)),
            None => Ok(CString::terminate(bytes)),
        }
    }

    fn terminate(mut bytes: Vec<u8>) -> CString {
        bytes.reserve_exact(1);
        bytes.push(0);
        CString(bytes.into_boxed_slice())
    }

    pub unsafe fn from_vec_unchecked(mut bytes: Vec<u8>) -> CString {
        bytes.push(0);
        CString::from_vec_with_nul_unchecked(bytes)
    }

    pub unsafe fn from_vec_with_nul_unchecked(bytes: Vec<u8>) -> CString {
        CStr::from_bytes_with_nul_unchecked(&bytes);
        CString(bytes.into_boxed_slice())
    }

    pub fn into_raw(self) -> *mut super::c_char {
        Box::into_raw(self.0).cast()
    }

    pub unsafe fn from_raw(first: *mut super::c_char) -> CString {
        let len = CStr::from_ptr(first).0.len();
        CString(Box::from_raw(crate::ptr::slice_from_raw_parts_mut(first.cast(), len)))
    }

    pub fn from_vec_with_nul(bytes: Vec<u8>) -> Result<CString, FromVecWithNulError> {
        match CStr::from_bytes_with_nul(&bytes).err() {
            None => Ok(CString(bytes.into_boxed_slice())),
            Some(fault) => Err(FromVecWithNulError { fault, bytes }),
        }
    }

    pub fn into_string(self) -> Result<String, IntoStringError> {
        match self.to_str().err() {
            None => Ok(String::from_valid(self.into_bytes())),
            Some(error) => Err(IntoStringError { inner: self, error }),
        }
    }

    pub fn into_bytes(self) -> Vec<u8> {
        let mut bytes = self.into_bytes_with_nul();
        bytes.pop();
        bytes
    }

    pub fn into_bytes_with_nul(self) -> Vec<u8> {
        self.0.into_vec()
    }

    pub fn as_bytes(&self) -> &[u8] {
        self.to_bytes()
    }

    pub fn as_bytes_with_nul(&self) -> &[u8] {
        &self.0
    }

    pub fn as_c_str(&self) -> &CStr {
        CStr::from_terminated(&self.0)
    }

    pub fn into_boxed_c_str(self) -> Box<CStr> {
        raw::transmute::<Box<[u8]>, Box<CStr>>(self.0)
    }
}

impl Deref for CString {
    type Target = CStr;

    fn deref(&self) -> &CStr {
        self.as_c_str()
    }
}

impl Borrow<CStr> for CString {
    fn borrow(&self) -> &CStr {
        self
    }
}

impl AsRef<CStr> for CString {
    fn as_ref(&self) -> &CStr {
        self
    }
}

impl AsRef<CStr> for CStr {
    fn as_ref(&self) -> &CStr {
        self
    }
}

impl ToOwned for CStr {
    type Owned = CString;

    fn to_owned(&self) -> CString {
        CString(Box::from(self.to_bytes_with_nul()))
    }
}

impl Index<RangeFull> for CString {
    type Output = CStr;

    fn index(&self, _all: RangeFull) -> &CStr {
        self
    }
}

impl Index<RangeFrom<usize>> for CStr {
    type Output = CStr;

    fn index(&self, range: RangeFrom<usize>) -> &CStr {
        let bytes = self.to_bytes_with_nul();
        if range.start >= bytes.len() {
            crate::rt::index_out_of_bounds(range.start, bytes.len());
        }
        CStr::from_terminated(&bytes[range])
    }
}

impl PartialOrd for CStr {
    fn partial_cmp(&self, other: &CStr) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl Ord for CStr {
    fn cmp(&self, other: &CStr) -> Ordering {
        Ord::cmp(self.to_bytes(), other.to_bytes())
    }
}

macro_rules! equal_as_bytes {
    ($($left:ty: $($right:ty),+;)+) => {$($(
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { self.to_bytes() == other.to_bytes() }
        }
    )+)+};
}

equal_as_bytes! {
    CStr: &CStr, CString, Cow<'_, CStr>;
    CString: CStr, &CStr, Cow<'_, CStr>;
    Cow<'_, CStr>: CStr, &CStr, CString;
}

impl Debug for CStr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.to_bytes().utf8_chunks().quote(f, |byte, f| Some(write!(f, "{}", byte.escape_ascii())))
    }
}

debug_with! { [] CString: |text, f| Debug::fmt(text.as_c_str(), f); }

default_with! {
    [] &CStr: CStr::from_terminated(b"\0");
    [] CString: CString::terminate(Vec::new());
    [] Box<CStr>: CString::default().into();
    [] crate::rc::Rc<CStr>: CString::default().into();
    [] crate::sync::Arc<CStr>: CString::default().into();
}

held_by_pointers!(CStr, CString, into_boxed_c_str, into_c_string);

convert_with! {
    [] &CStr => CString: |text| text.to_owned();
    [] CString => Vec<u8>: |text| text.into_bytes();
    [] Vec<NonZero<u8>> => CString: |bytes| CString::terminate(bytes.into_iter().map(NonZero::get).collect());
}

impl FromStr for CString {
    type Err = NulError;

    fn from_str(text: &str) -> Result<CString, NulError> {
        CString::new(text)
    }
}

impl TryFrom<CString> for String {
    type Error = IntoStringError;

    fn try_from(text: CString) -> Result<String, IntoStringError> {
        text.into_string()
    }
}
