#![allow(semicolon_in_expressions_from_macros)]
use std::fmt::{self, Debug};

trait Zone {
    type Offset: Debug;
}

impl Zone for () {
    type Offset = &'static str;
}

struct Date<Z: Zone>(Z::Offset);

mod shown {
    // Only `Display` is in scope here, though the bound on `Offset` has a `fmt` too.
    impl<Z: super::Zone> std::fmt::Display for super::Date<Z>
    where
        Z::Offset: std::fmt::Display,
    {
        fn fmt(&self, f: &mut super::fmt::Formatter) -> super::fmt::Result {
            self.0.fmt(f)
        }
    }
}

struct Entry<Z, Offset = <Z as Zone>::Offset>(Z, Offset);

impl<Z: Zone> Entry<Z> {
    fn offset(&self) -> &Z::Offset {
        &self.1
    }
}

trait Visitor<'de> {
    type Value;
    fn visit(self) -> Self::Value;
}

impl Visitor<'_> for u8 {
    type Value = u8;
    fn visit(self) -> u8 {
        self
    }
}

trait Record {
    fn infer<'de, V: Visitor<'de>>(&self, visitor: V) -> V::Value;
}

impl Record for () {
    fn infer<'a, V: Visitor<'a>>(&self, visitor: V) -> V::Value {
        visitor.visit()
    }
}

#[cfg(any())]
auto trait Unstable {}

macro_rules! seven {
    () => {
        7;
    };
}

fn main() {
    let seven: u8 = { seven!() };
    println!("{} {} {}", Date::<()>("utc"), Entry((), "east").offset(), ().infer(seven));
}

struct Local;

impl Zone for Local {
    type Offset = ();
}

trait Same {
    type Output;
}

impl Same for Local {
    type Output = Local;
}

impl Local {
    fn _through_an_associated_type(self: <Local as Same>::Output) {}
}
