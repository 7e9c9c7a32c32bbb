// Globs, renames and restricted visibility work as in rustc, and the library's own helpers take no names from users.
mod shapes {
    pub mod flat {
        #[derive(Debug, Default)]
        pub struct Square { pub side: u8, pub(super) tag: u8 }
        pub(crate) enum Kind { Open, Shut }
    }
    pub use self::flat::Square as Tile;
    pub fn tagged() -> Tile { Tile { tag: 7, ..Default::default() } }
    pub mod prelude { pub use super::{tagged, Tile}; pub(crate) use super::flat::Kind::*; }
}

use shapes::prelude::*;
use std::fmt::Write as _;

trait Grow { fn grow(&self) -> usize; }
impl Grow for Vec<u8> { fn grow(&self) -> usize { self.len() + 1 } }

fn main() {
    let mut text = String::new();
    let tile: Tile = tagged();
    write!(text, "{tile:?} {} {}", tile.side, Shut as u8 - Open as u8).unwrap();
    fn inner() -> &'static str { struct Local; impl Local { const NAME: &'static str = "local"; } Local::NAME }
    println!("{text} {} {}", inner(), vec![1u8].grow());
}
