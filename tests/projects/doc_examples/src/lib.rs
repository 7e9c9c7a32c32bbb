//! An indented block is an example too.
//!
//!     assert_eq!(examples::outer::inner::DEPTH, 2);
//!
//! ```text
//! This is no Rust.
//! ```
#![no_std]

pub mod outer {
    pub use self::inner::*;

    pub mod inner {
        #[allow(unused_imports)]
        use super::*;
        use self::levels::*;

        mod levels {
            pub const LEVELS: u8 = 2;
        }

        pub const DEPTH: u8 = LEVELS;
    }
}

/// ```
/// # #[macro_use] extern crate examples;
/// let n: u8 = "4".parse()?;
/// assert_eq!(examples::twice!(n), 8);
/// # Ok::<(), core::num::ParseIntError>(())
/// ```
///
/// ```compile_fail
/// let text: &str = examples::twice!(1);
/// ```
///
/// ```should_panic
/// fn main() {
///     examples::twice!(core::hint::black_box(200u8));
/// }
/// ```
#[macro_export(local_inner_macros)]
macro_rules! twice {
    ($n:expr) => {
        sum!($n, $n)
    };
}

#[doc = concat!("```no_run\n", "loop {}\n", "```")]
#[macro_export]
macro_rules! sum {
    ($a:expr, $b:expr) => {
        $a + $b
    };
}

#[test]
#[should_panic(expected = "{braces}")]
fn an_old_panic_takes_no_format() {
    panic!("{braces}");
}
