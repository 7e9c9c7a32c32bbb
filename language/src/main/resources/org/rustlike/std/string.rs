//! Growable UTF-8 text.

#[impls(TryFrom, from_utf16, from_utf16_lossy, from_utf8, from_utf8_lossy)]
mod decode;
#[impls(drain, extend_from_within, insert, insert_str, remove, replace_range, retain, split_off, truncate)]
mod edit;
#[impls(Extend, FromIterator)]
mod gather;
#[impls(as_mut_vec, from_raw_parts, from_utf8_unchecked, into_raw_parts)]
mod unchecked;

pub use self::decode::{FromUtf16Error, FromUtf8Error};
pub use self::edit::Drain;

use crate::borrow::{Borrow, BorrowMut};
use crate::cmp::Ordering;
use crate::collections;
use crate::convert::Infallible;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics as raw;
use crate::ops::{Add, AddAssign, Deref, DerefMut, Index, IndexMut};
use crate::slice::SliceIndex;
use crate::str::FromStr;

pub type ParseError = Infallible;

/// Text that owns its bytes.
pub struct String {
    vec: Vec<u8>,
}

impl String {
    pub const fn new() -> String {
        String { vec: Vec::new() }
    }

    pub fn with_capacity(capacity: usize) -> String {
        String { vec: Vec::with_capacity(capacity) }
    }

    pub(crate) fn from_text(text: &str) -> String {
        String { vec: raw::transmute::<&str, &[u8]>(text).to_vec() }
    }

    /// For bytes that the caller knows to be UTF-8.
    pub(crate) fn from_valid(vec: Vec<u8>) -> String {
        String { vec }
    }

    pub const fn as_str(&self) -> &str {
        raw::transmute::<&[u8], &str>(self.vec.as_slice())
    }

    pub const fn as_mut_str(&mut self) -> &mut str {
        raw::transmute::<&mut [u8], &mut str>(self.vec.as_mut_slice())
    }

    pub const fn as_bytes(&self) -> &[u8] {
        self.vec.as_slice()
    }

    pub const fn into_bytes(self) -> Vec<u8> {
        self.vec
    }

    pub const fn len(&self) -> usize {
        self.vec.len()
    }

    pub const fn is_empty(&self) -> bool {
        self.vec.is_empty()
    }

    pub const fn capacity(&self) -> usize {
        self.vec.capacity()
    }

    pub fn reserve(&mut self, additional: usize) {
        self.vec.reserve(additional);
    }

    pub fn reserve_exact(&mut self, additional: usize) {
        self.vec.reserve_exact(additional);
    }

    pub fn try_reserve(&mut self, additional: usize) -> Result<(), collections::TryReserveError> {
        self.vec.try_reserve(additional)
    }

    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), collections::TryReserveError> {
        self.vec.try_reserve_exact(additional)
    }

    pub fn shrink_to_fit(&mut self) {
        self.vec.shrink_to_fit();
    }

    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.vec.shrink_to(min_capacity);
    }

    pub fn push_str(&mut self, text: &str) {
        self.vec.extend_from_slice(raw::transmute::<&str, &[u8]>(text));
    }

    pub fn push(&mut self, c: char) {
        if c < '\u{80}' {
            self.vec.push(c as u8)
        } else {
            self.push_wide(c)
        }
    }

    #[cold]
    fn push_wide(&mut self, c: char) {
        self.push_str(c.as_text());
    }

    pub fn pop(&mut self) -> Option<char> {
        let c = self.as_str().chars().next_back()?;
        self.vec.truncate(self.vec.len() - c.len_utf8());
        Some(c)
    }

    pub fn clear(&mut self) {
        self.vec.clear();
    }

    pub fn into_boxed_str(self) -> Box<str> {
        raw::transmute::<Box<[u8]>, Box<str>>(self.vec.into_boxed_slice())
    }

    pub fn leak<'a>(self) -> &'a mut str {
        raw::box_leak(self.into_boxed_str())
    }
}

/// Whatever has `Display` can be made a `String`.
pub trait ToString {
    fn to_string(&self) -> String;
}

impl<T: Display + ?Sized> ToString for T {
    fn to_string(&self) -> String {
        if raw::same_type::<T, str>() {
            return String::from_text(raw::transmute::<&T, &str>(self));
        }
        let mut text = String::new();
        if let Err(_) = T::fmt(self, &mut Formatter::plain(&mut text)) {
            raw::panic("a Display implementation returned an error unexpectedly");
        }
        text
    }
}

impl Deref for String {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl DerefMut for String {
    fn deref_mut(&mut self) -> &mut str {
        self.as_mut_str()
    }
}

impl<I: SliceIndex<str>> Index<I> for String {
    type Output = I::Output;

    fn index(&self, index: I) -> &I::Output {
        index.index_in(self.as_str())
    }
}

impl<I: SliceIndex<str>> IndexMut<I> for String {
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        index.index_mut_in(self.as_mut_str())
    }
}

impl Clone for String {
    fn clone(&self) -> String {
        String { vec: self.vec.clone() }
    }

    fn clone_from(&mut self, source: &String) {
        source.as_str().clone_into(self);
    }
}

impl Default for String {
    fn default() -> String {
        String::new()
    }
}

impl Display for String {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl Debug for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.as_str(), f)
    }
}

impl fmt::Write for String {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_str(text);
        Ok(())
    }

    fn write_char(&mut self, c: char) -> fmt::Result {
        self.push(c);
        Ok(())
    }

    fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> fmt::Result {
        fmt::write(self, args)
    }
}

macro_rules! equal_as_text {
    ($($left:ty, $right:ty;)+) => {$(
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { raw::slice_equal(self.as_bytes(), other.as_bytes()) }
        }
    )+};
}

equal_as_text!(String, String; String, str; String, &str; str, String; &str, String;);

impl Eq for String {}

impl PartialOrd for String {
    fn partial_cmp(&self, other: &String) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl Ord for String {
    fn cmp(&self, other: &String) -> Ordering {
        Ord::cmp(self.as_str(), other.as_str())
    }
}

impl Hash for String {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Hash::hash(self.as_str(), state)
    }
}

impl Add<&str> for String {
    type Output = String;

    fn add(mut self, text: &str) -> String {
        self.push_str(text);
        self
    }
}

impl AddAssign<&str> for String {
    fn add_assign(&mut self, text: &str) {
        self.push_str(text);
    }
}

impl From<&str> for String {
    fn from(text: &str) -> String {
        String::from_text(text)
    }
}

impl From<&mut str> for String {
    fn from(text: &mut str) -> String {
        String::from_text(text)
    }
}

impl From<&String> for String {
    fn from(text: &String) -> String {
        text.clone()
    }
}

impl From<char> for String {
    fn from(c: char) -> String {
        String::from_text(c.as_text())
    }
}

impl From<Box<str>> for String {
    fn from(text: Box<str>) -> String {
        text.into_string()
    }
}

impl FromStr for String {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<String, Infallible> {
        Ok(String::from_text(text))
    }
}

impl AsRef<str> for String {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl AsRef<[u8]> for String {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl AsMut<str> for String {
    fn as_mut(&mut self) -> &mut str {
        self.as_mut_str()
    }
}

impl Borrow<str> for String {
    fn borrow(&self) -> &str {
        self.as_str()
    }
}

impl BorrowMut<str> for String {
    fn borrow_mut(&mut self) -> &mut str {
        self.as_mut_str()
    }
}
