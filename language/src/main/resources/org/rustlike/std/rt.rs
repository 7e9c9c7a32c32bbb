//! What the library's macros and the compiler's own code call.

use crate::fmt::{self, Arguments, Debug, Display, Formatter};
use crate::intrinsics as raw;
use crate::num::Integer;
use crate::ops::{Range, RangeFrom, RangeInclusive};
use crate::process::Termination;

pub use crate::intrinsics::panic;

struct StandardOutput;

impl fmt::Write for StandardOutput {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        raw::write_stdout(raw::transmute::<&str, &[u8]>(text));
        Ok(())
    }
}

/// Holds the lock of a standard stream.
pub(crate) struct StreamGuard(u32);

impl StreamGuard {
    pub(crate) fn new(stream: u32) -> StreamGuard {
        raw::stream_lock(stream);
        StreamGuard(stream)
    }
}

impl Drop for StreamGuard {
    fn drop(&mut self) {
        raw::stream_unlock(self.0);
    }
}

pub fn print(args: Arguments<'_>) {
    if raw::is_parallel() {
        print_locked(args);
    } else if let Err(_) = fmt::write(&mut StandardOutput, args) {
        fmt::formatting_failed();
    }
}

#[cold]
fn print_locked(args: Arguments<'_>) {
    let _guard = StreamGuard::new(1);
    if let Err(_) = fmt::write(&mut StandardOutput, args) {
        fmt::formatting_failed();
    }
}

pub fn eprint(args: Arguments<'_>) {
    let text = fmt::format(args);
    raw::stream_lock(2);
    raw::write_stderr(text.as_bytes());
    raw::stream_unlock(2);
}

#[cold]
pub const fn panic_fmt(args: Arguments<'_>) -> ! {
    match args.as_str() {
        Some(text) => panic(text),
        None => raw::panic_formatted(fmt::format(args).as_str()),
    }
}

#[cold]
pub const fn panic_because(what: &str, reason: Arguments<'_>) -> ! {
    match reason.as_str() {
        // rustc joins two literals, and gives a `&str`. No limit counts such a payload, so it must be short.
        Some(text) if text.len() <= 128 => panic(fmt::format(format_args!("{what}: {reason}")).as_str()),
        _ => panic!("{what}: {reason}"),
    }
}

#[cold]
pub fn assert_failed<L: Debug + ?Sized, R: Debug + ?Sized>(
    operator: &str,
    left: &L,
    right: &R,
    reason: Option<Arguments<'_>>,
) -> ! {
    let reason = match reason {
        Some(reason) => format!(": {reason}"),
        None => String::new(),
    };
    panic!("assertion `left {operator} right` failed{reason}\n  left: {left:?}\n right: {right:?}")
}

#[cold]
pub fn index_out_of_bounds(index: usize, len: usize) -> ! {
    panic!("index out of bounds: the len is {len} but the index is {index}")
}

/// The exit status for what `main` returned.
pub fn finish<T: Termination>(result: T) -> i32 {
    result.report().status()
}

pub fn test_passed<T: Termination>(result: T) -> bool {
    finish(result) == 0
}

// ---- The script dialect

pub fn show_text<T: Display + ?Sized>(value: &T) {
    println!("{value}");
}

pub fn show_value<T: Debug + ?Sized>(value: &T) {
    println!("{value:?}");
}

pub fn show_opaque<T: ?Sized>(_value: &T, f: &mut Formatter<'_>) -> fmt::Result {
    write!(f, "<{}>", raw::type_name::<T>())
}

pub fn fail_with_error<E: Debug>(error: E) -> ! {
    let report = format!("Error: {error:?}\n");
    raw::end_script(error, &report)
}

pub fn fail_with_none() -> ! {
    raw::end_script("None", "Error: None\n")
}

pub fn string(text: &str) -> String {
    String::from_text(text)
}

pub fn join(mut left: String, right: &str) -> String {
    left.push_str(right);
    left
}

pub fn index<T: Integer>(index: T) -> usize {
    if index < 0 || (raw::int_bits::<T>() > 64 && (index as usize) as T != index) {
        unusable_index(index);
    }
    index as usize
}

#[cold]
fn unusable_index<T: Integer>(index: T) -> ! {
    panic!("index out of bounds: the index is {index}")
}

pub fn char_at(text: &str, index: usize) -> String {
    match text.chars().nth(index) {
        Some(c) => String::from(c),
        None => index_out_of_bounds(index, text.chars().count()),
    }
}

pub fn range_at<T: Integer>(range: &Range<T>, index: usize) -> T {
    nth_or_panic(range.clone(), index)
}

pub fn range_inclusive_at<T: Integer>(range: &RangeInclusive<T>, index: usize) -> T {
    nth_or_panic(range.clone(), index)
}

pub fn range_from_at<T: Integer>(range: &RangeFrom<T>, index: usize) -> T {
    nth_or_panic(range.start..=raw::int_max::<T>(), index)
}

fn nth_or_panic<I: Iterator>(mut values: I, index: usize) -> I::Item {
    let len = values.size_hint().0;
    match values.nth(index) {
        Some(value) => value,
        None => index_out_of_bounds(index, len),
    }
}
