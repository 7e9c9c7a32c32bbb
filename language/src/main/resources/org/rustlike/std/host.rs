//! What the back end calls to take values across the border with the host.

use crate::fmt::Display;
use crate::intrinsics as raw;

pub fn items<'a, C>(collection: &'a C) -> Vec<<&'a C as IntoIterator>::Item>
where
    &'a C: IntoIterator,
{
    collection.into_iter().collect()
}

pub fn collect<T, C: FromIterator<T>>(items: Vec<T>) -> C {
    items.into_iter().collect()
}

pub fn convert<A, B: From<A>>(value: A) -> B {
    B::from(value)
}

/// Not an `Option`, since the host sees `None` and `Some(())` alike.
pub fn next<I: Iterator + ?Sized>(iterator: &mut I) -> Result<I::Item, ()> {
    iterator.next().ok_or(())
}

/// The bytes stay readable once the string is dropped, and nothing else writes to them.
pub fn message<E: Display>(error: &E) -> &'static str {
    raw::extend(error.to_string().as_str())
}
