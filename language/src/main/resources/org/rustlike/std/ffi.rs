//! The system's own text, C's strings as plain data, and C's number types.

/// Gives an unsized type of text its conversions to and from the pointers that can hold it. `$owned` is its
/// owned form, with `$into_box` to a box, and `$from_box` is the way back.
macro_rules! held_by_pointers {
    ($type:ident, $owned:ident, $into_box:ident, $from_box:ident) => {
        convert_with! {
            [] $owned => Box<$type>: |owned| owned.$into_box();
            [] &$type => Box<$type>: |text| text.to_owned().$into_box();
            [] &mut $type => Box<$type>: |text| $type::to_owned(text).$into_box();
            [] Cow<'_, $type> => Box<$type>: |text| text.into_owned().$into_box();
            [] Box<$type> => $owned: |boxed| boxed.$from_box();
            [] Cow<'_, $type> => $owned: |text| text.into_owned();
            ['a] &'a $type => Cow<'a, $type>: |text| Cow::Borrowed(text);
            ['a] &'a $owned => Cow<'a, $type>: |owned| Cow::Borrowed(&**owned);
            ['a] $owned => Cow<'a, $type>: |owned| Cow::Owned(owned);
        }
        held_by_pointers!(@shared rc::Rc, $type, $owned);
        held_by_pointers!(@shared sync::Arc, $type, $owned);

        impl Clone for Box<$type> {
            fn clone(&self) -> Self { Box::from(&**self) }
        }
    };
    (@shared $module:ident::$pointer:ident, $type:ident, $owned:ident) => {
        convert_with! {
            [] $owned => crate::$module::$pointer<$type>: |owned| Self::from(Box::<$type>::from(owned));
            [] &$type => crate::$module::$pointer<$type>: |text| Self::from(Box::<$type>::from(text));
            [] &mut $type => crate::$module::$pointer<$type>: |text| Self::from(Box::<$type>::from(text));
        }
    };
}

/// Implements `==` and `<` in both directions between each pair of types, by a view that both have.
macro_rules! compare_by {
    ($view:expr; $($left:ty, $right:ty;)+) => {$(
        compare_by!(@one_way $view; $left, $right);
        compare_by!(@one_way $view; $right, $left);
    )+};
    (@one_way $view:expr; $left:ty, $right:ty) => {
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { $view(self.text()) == $view(other.text()) }
        }

        impl PartialOrd<$right> for $left {
            fn partial_cmp(&self, other: &$right) -> Option<crate::cmp::Ordering> {
                PartialOrd::partial_cmp($view(self.text()), $view(other.text()))
            }
        }
    };
}

/// The methods on capacity, for a type whose only field is text that has them.
macro_rules! room_of_text {
    () => {
        pub fn capacity(&self) -> usize {
            self.0.capacity()
        }

        pub fn reserve(&mut self, additional: usize) {
            self.0.reserve(additional);
        }

        pub fn reserve_exact(&mut self, additional: usize) {
            self.0.reserve_exact(additional);
        }

        pub fn try_reserve(&mut self, additional: usize) -> Result<(), crate::collections::TryReserveError> {
            self.0.try_reserve(additional)
        }

        pub fn try_reserve_exact(
            &mut self,
            additional: usize,
        ) -> Result<(), crate::collections::TryReserveError> {
            self.0.try_reserve_exact(additional)
        }

        pub fn shrink_to_fit(&mut self) {
            self.0.shrink_to_fit();
        }

        pub fn shrink_to(&mut self, min_capacity: usize) {
            self.0.shrink_to(min_capacity);
        }
    };
}

pub(crate) use {compare_by, held_by_pointers, room_of_text};

pub mod c_str;
pub mod os_str;

pub use self::c_str::{
    CStr, CString, FromBytesUntilNulError, FromBytesWithNulError, FromVecWithNulError, IntoStringError,
    NulError,
};
pub use self::os_str::{OsStr, OsString};

pub type c_char = i8;
pub type c_schar = i8;
pub type c_uchar = u8;
pub type c_short = i16;
pub type c_ushort = u16;
pub type c_int = i32;
pub type c_uint = u32;
pub type c_long = i64;
pub type c_ulong = u64;
pub type c_longlong = i64;
pub type c_ulonglong = u64;
pub type c_float = f32;
pub type c_double = f64;

/// What a pointer to anything points at. The variants only give it C's size.
#[repr(u8)]
pub enum c_void {
    #[doc(hidden)]
    First,
    #[doc(hidden)]
    Second,
}

debug_with! {
    [] c_void: |_, f| f.write_str("c_void");
}
