//! The macros that programs use, then those that the library's modules share.

#[macro_export]
macro_rules! print {
    ($($arg:tt)*) => { $crate::rt::print(format_args!($($arg)*)) };
}

#[macro_export]
macro_rules! println {
    () => { $crate::rt::print(format_args!("\n")) };
    ($($arg:tt)*) => { $crate::rt::print(format_args_nl!($($arg)*)) };
}

#[macro_export]
macro_rules! eprint {
    ($($arg:tt)*) => { $crate::rt::eprint(format_args!($($arg)*)) };
}

#[macro_export]
macro_rules! eprintln {
    () => { $crate::rt::eprint(format_args!("\n")) };
    ($($arg:tt)*) => { $crate::rt::eprint(format_args_nl!($($arg)*)) };
}

#[macro_export]
macro_rules! format {
    // The `let` ends the arguments' temporaries here, and not with the caller's statement.
    ($($arg:tt)*) => {{
        let text = $crate::fmt::format(format_args!($($arg)*));
        text
    }};
}

#[macro_export]
macro_rules! write {
    ($out:expr, $($arg:tt)*) => { $out.write_fmt(format_args!($($arg)*)) };
}

#[macro_export]
macro_rules! writeln {
    ($out:expr $(,)?) => { $out.write_fmt(format_args!("\n")) };
    ($out:expr, $($arg:tt)*) => { $out.write_fmt(format_args_nl!($($arg)*)) };
}

#[macro_export]
macro_rules! vec {
    () => { $crate::vec::Vec::new() };
    ($value:expr; $count:expr) => { $crate::vec::from_elem($value, $count) };
    ($($value:expr),+ $(,)?) => { $crate::vec::from_array([$($value),+]) };
}

#[macro_export]
macro_rules! panic {
    () => { $crate::rt::panic("explicit panic") };
    ($($arg:tt)+) => { $crate::rt::panic_fmt(format_args!($($arg)+)) };
}

#[macro_export]
macro_rules! todo {
    () => { $crate::rt::panic("not yet implemented") };
    ($($arg:tt)+) => { $crate::rt::panic_because("not yet implemented", format_args!($($arg)+)) };
}

#[macro_export]
macro_rules! unimplemented {
    () => { $crate::rt::panic("not implemented") };
    ($($arg:tt)+) => { $crate::rt::panic_because("not implemented", format_args!($($arg)+)) };
}

#[macro_export]
macro_rules! unreachable {
    () => { $crate::rt::panic("internal error: entered unreachable code") };
    ($($arg:tt)+) => {
        $crate::rt::panic_because("internal error: entered unreachable code", format_args!($($arg)+))
    };
}

#[macro_export]
macro_rules! assert {
    ($condition:expr $(,)?) => {
        if !$condition {
            $crate::rt::panic(concat!("assertion failed: ", stringify!($condition)))
        }
    };
    ($condition:expr, $($arg:tt)+) => {
        if !$condition {
            $crate::rt::panic_fmt(format_args!($($arg)+))
        }
    };
}

#[macro_export]
macro_rules! assert_eq {
    ($left:expr, $right:expr $(,)?) => {
        match (&$left, &$right) {
            (left, right) => if !(*left == *right) {
                $crate::rt::assert_failed("==", left, right, $crate::option::Option::None)
            }
        }
    };
    ($left:expr, $right:expr, $($arg:tt)+) => {
        match (&$left, &$right) {
            (left, right) => if !(*left == *right) {
                $crate::rt::assert_failed("==", left, right, $crate::option::Option::Some(format_args!($($arg)+)))
            }
        }
    };
}

#[macro_export]
macro_rules! assert_ne {
    ($left:expr, $right:expr $(,)?) => {
        match (&$left, &$right) {
            (left, right) => if *left == *right {
                $crate::rt::assert_failed("!=", left, right, $crate::option::Option::None)
            }
        }
    };
    ($left:expr, $right:expr, $($arg:tt)+) => {
        match (&$left, &$right) {
            (left, right) => if *left == *right {
                $crate::rt::assert_failed("!=", left, right, $crate::option::Option::Some(format_args!($($arg)+)))
            }
        }
    };
}

#[macro_export]
macro_rules! debug_assert {
    ($($arg:tt)*) => { if cfg!(debug_assertions) { assert!($($arg)*); } };
}

#[macro_export]
macro_rules! debug_assert_eq {
    ($($arg:tt)*) => { if cfg!(debug_assertions) { assert_eq!($($arg)*); } };
}

#[macro_export]
macro_rules! debug_assert_ne {
    ($($arg:tt)*) => { if cfg!(debug_assertions) { assert_ne!($($arg)*); } };
}

#[macro_export]
macro_rules! matches {
    ($value:expr, $pattern:pat $(if $guard:expr)? $(,)?) => {
        match $value {
            $pattern $(if $guard)? => true,
            _ => false,
        }
    };
}

#[macro_export]
macro_rules! dbg {
    () => { eprintln!("[{}:{}:{}]", file!(), line!(), column!()) };
    ($value:expr $(,)?) => {
        match $value {
            value => {
                eprintln!("[{}:{}:{}] {} = {:#?}", file!(), line!(), column!(), stringify!($value), &value);
                value
            }
        }
    };
    ($($value:expr),+ $(,)?) => { ($(dbg!($value)),+,) };
}

#[macro_export]
macro_rules! thread_local {
    () => {};
    ($(#[$attribute:meta])* $vis:vis static $name:ident: $type:ty = const $value:block $(; $($rest:tt)*)?) => {
        thread_local!($(#[$attribute])* $vis static $name: $type = $value; $($($rest)*)?);
    };
    ($(#[$attribute:meta])* $vis:vis static $name:ident: $type:ty = $value:expr $(; $($rest:tt)*)?) => {
        $(#[$attribute])*
        $vis static $name: $crate::thread::LocalKey<$type> = {
            enum __Key {}
            $crate::thread::LocalKey::new::<__Key>(|| $value)
        };
        thread_local!($($($rest)*)?);
    };
}

#[macro_export]
macro_rules! r#try {
    ($result:expr $(,)?) => {
        match $result {
            $crate::result::Result::Ok(value) => value,
            $crate::result::Result::Err(error) => {
                return $crate::result::Result::Err($crate::convert::From::from(error));
            }
        }
    };
}

/// Calls `$implement!` with the type parameters and field numbers of each size of tuple.
macro_rules! for_each_tuple {
    ($implement:ident) => {
        $implement!(A 0);
        $implement!(A 0 B 1);
        $implement!(A 0 B 1 C 2);
        $implement!(A 0 B 1 C 2 D 3);
        $implement!(A 0 B 1 C 2 D 3 E 4);
        $implement!(A 0 B 1 C 2 D 3 E 4 F 5);
        $implement!(A 0 B 1 C 2 D 3 E 4 F 5 G 6);
        $implement!(A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7);
        $implement!(A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8);
        $implement!(A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9);
        $implement!(A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10);
        $implement!(A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);
    };
}

/// Makes `$type` an iterator over what its field `inner` yields, each passed through a function.
/// `both_ways` and `exact` add `DoubleEndedIterator` and `ExactSizeIterator`.
macro_rules! wrap_iterator {
    ([$($generics:tt)*] $type:ty => $item:ty, |$from:pat_param| $to:expr) => {
        impl<$($generics)*> Iterator for $type {
            type Item = $item;
            fn next(&mut self) -> Option<$item> {
                let $from = self.inner.next()?;
                Some($to)
            }
            fn size_hint(&self) -> (usize, Option<usize>) { self.inner.size_hint() }
        }
        impl<$($generics)*> $crate::iter::FusedIterator for $type {}
    };
    (both_ways $($exact:ident)? [$($generics:tt)*] $type:ty => $item:ty, |$from:pat_param| $to:expr) => {
        wrap_iterator!($($exact)? [$($generics)*] $type => $item, |$from| $to);
        impl<$($generics)*> DoubleEndedIterator for $type {
            fn next_back(&mut self) -> Option<$item> {
                let $from = self.inner.next_back()?;
                Some($to)
            }
        }
    };
    (exact [$($generics:tt)*] $type:ty => $item:ty, |$from:pat_param| $to:expr) => {
        wrap_iterator!([$($generics)*] $type => $item, |$from| $to);
        impl<$($generics)*> ExactSizeIterator for $type {}
    };
}

/// Implements `Clone` field by field, without the bounds that `derive` would add.
macro_rules! clone_fields {
    ([$($generics:tt)*] $type:ty { $($field:ident),+ }) => {
        impl<$($generics)*> Clone for $type {
            fn clone(&self) -> Self { Self { $($field: Clone::clone(&self.$field)),+ } }
        }
    };
}

/// Implements `IntoIterator` for a reference to a collection by one of its methods.
macro_rules! iterate_with {
    ($method:ident: [$($generics:tt)*] $type:ty => $iterator:ty, $item:ty) => {
        impl<$($generics)*> IntoIterator for $type {
            type Item = $item;
            type IntoIter = $iterator;
            fn into_iter(self) -> $iterator { self.$method() }
        }
    };
}

/// Lets types whose fields are of no interest be part of a `derive(Debug)`: they print as `Name { .. }`.
macro_rules! debug_by_name {
    ($($name:ident $(<$($lifetime:lifetime)? $(,)? $($param:ident $(: $bound:path)?),*>)?),+) => {$(
        impl<$($($param $(: $bound)?),*)?> $crate::fmt::Debug for $name<$($($lifetime,)? $($param),*)?> {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    )+};
}

/// Makes a pointer or guard print as its target `T` does.
macro_rules! show_target {
    ($type:ty) => {
        impl<T: ?Sized + $crate::fmt::Debug> $crate::fmt::Debug for $type {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                $crate::fmt::Debug::fmt(&**self, f)
            }
        }
        impl<T: ?Sized + $crate::fmt::Display> $crate::fmt::Display for $type {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                $crate::fmt::Display::fmt(&**self, f)
            }
        }
    };
}

/// Makes an owning pointer print, compare, hash and borrow as its target does.
macro_rules! act_as_target {
    ($pointer:ident) => {
        show_target!($pointer<T>);
        impl<T: ?Sized> $crate::fmt::Pointer for $pointer<T> {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                $crate::fmt::Pointer::fmt(&&**self, f)
            }
        }
        impl<T: ?Sized + PartialEq> PartialEq for $pointer<T> {
            fn eq(&self, other: &Self) -> bool {
                **self == **other
            }
        }
        impl<T: ?Sized + Eq> Eq for $pointer<T> {}
        impl<T: ?Sized + PartialOrd> PartialOrd for $pointer<T> {
            fn partial_cmp(&self, other: &Self) -> Option<$crate::cmp::Ordering> {
                T::partial_cmp(&**self, &**other)
            }
        }
        impl<T: ?Sized + Ord> Ord for $pointer<T> {
            fn cmp(&self, other: &Self) -> $crate::cmp::Ordering {
                T::cmp(&**self, &**other)
            }
        }
        impl<T: ?Sized + $crate::hash::Hash> $crate::hash::Hash for $pointer<T> {
            fn hash<H: $crate::hash::Hasher>(&self, state: &mut H) {
                T::hash(&**self, state)
            }
        }
        impl<T: ?Sized> AsRef<T> for $pointer<T> {
            fn as_ref(&self) -> &T {
                &**self
            }
        }
        impl<T: ?Sized> $crate::borrow::Borrow<T> for $pointer<T> {
            fn borrow(&self) -> &T {
                &**self
            }
        }
        impl<T> From<T> for $pointer<T> {
            fn from(value: T) -> Self {
                $pointer::new(value)
            }
        }
        impl<T: Default> Default for $pointer<T> {
            fn default() -> Self {
                $pointer::new(T::default())
            }
        }
    };
}

/// Makes a collection of `T` compare and hash as the sequence that `iter` yields.
macro_rules! compare_in_order {
    ($type:ident<$($param:ident),+>) => {
        impl<$($param: PartialEq),+> PartialEq for $type<$($param),+> {
            fn eq(&self, other: &Self) -> bool { self.len() == other.len() && self.iter().eq(other.iter()) }
        }
        impl<$($param: Eq),+> Eq for $type<$($param),+> {}
        impl<$($param: PartialOrd),+> PartialOrd for $type<$($param),+> {
            fn partial_cmp(&self, other: &Self) -> Option<$crate::cmp::Ordering> { self.iter().partial_cmp(other.iter()) }
        }
        impl<$($param: Ord),+> Ord for $type<$($param),+> {
            fn cmp(&self, other: &Self) -> $crate::cmp::Ordering { self.iter().cmp(other.iter()) }
        }
        impl<$($param: $crate::hash::Hash),+> $crate::hash::Hash for $type<$($param),+> {
            fn hash<H: $crate::hash::Hasher>(&self, state: &mut H) {
                $crate::hash::Hasher::write_usize(state, self.len());
                for element in self.iter() {
                    $crate::hash::Hash::hash(&element, state);
                }
            }
        }
    };
}

/// Makes a type an `Error` whose message is fixed.
macro_rules! error_with_message {
    ($type:ty, $message:literal) => {
        impl $crate::fmt::Display for $type {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                f.pad($message)
            }
        }
        impl $crate::error::Error for $type {}
    };
}

/// Gives `Rc` or `Arc`, and the `Weak` beside it, their raw pointers and their late initialisation.
macro_rules! counted_as_raw {
    ($strong:ident) => {
        impl<T: ?Sized> $strong<T> {
            pub fn as_ptr(this: &Self) -> *const T {
                $crate::rc::value_of(this.ptr)
            }

            pub fn into_raw(this: Self) -> *const T {
                $strong::as_ptr(&ManuallyDrop::new(this))
            }

            pub unsafe fn from_raw(value: *const T) -> Self {
                $strong { ptr: $crate::ptr::rt::pointer_counts(value) }
            }

            pub unsafe fn increment_strong_count(value: *const T) {
                $crate::intrinsics::forget($strong::clone(&ManuallyDrop::new($strong::from_raw(value))))
            }

            pub unsafe fn decrement_strong_count(value: *const T) {
                drop($strong::from_raw(value))
            }
        }

        impl<T> Weak<T> {
            pub fn as_ptr(&self) -> *const T {
                self.ptr.map_or($crate::ptr::without_provenance($crate::rc::NOWHERE), $crate::rc::value_of)
            }

            pub fn into_raw(self) -> *const T {
                ManuallyDrop::new(self).as_ptr()
            }

            pub unsafe fn from_raw(value: *const T) -> Self {
                Weak {
                    ptr: (value.addr() != $crate::rc::NOWHERE)
                        .then(|| $crate::ptr::rt::pointer_counts(value)),
                }
            }
        }

        impl<T> $strong<T> {
            pub fn new_uninit() -> $strong<MaybeUninit<T>> {
                $strong::new(MaybeUninit::uninit())
            }

            pub fn new_zeroed() -> $strong<MaybeUninit<T>> {
                $strong::new(MaybeUninit::zeroed())
            }
        }

        impl<T> $strong<[T]> {
            pub fn new_uninit_slice(len: usize) -> $strong<[MaybeUninit<T>]> {
                $strong::from(Box::<[T]>::new_uninit_slice(len))
            }

            pub fn new_zeroed_slice(len: usize) -> $strong<[MaybeUninit<T>]> {
                $strong::from(Box::<[T]>::new_zeroed_slice(len))
            }
        }

        impl<T> $strong<MaybeUninit<T>> {
            pub unsafe fn assume_init(self) -> $strong<T> {
                self.assume_init_ref();
                $crate::intrinsics::transmute(self)
            }
        }

        impl<T> $strong<[MaybeUninit<T>]> {
            pub unsafe fn assume_init(self) -> $strong<[T]> {
                self.iter().for_each(|slot| drop(slot.assume_init_ref()));
                $crate::intrinsics::transmute(self)
            }
        }
    };
}
