// The user's operator impls for primitives stand beside the library's, and an annotated closure parameter may be returned.
use std::cmp::Ordering;
use std::ops::Mul;

#[derive(Debug, Clone, Copy)]
struct Cents(i32);

impl PartialEq<Cents> for i32 { fn eq(&self, other: &Cents) -> bool { *self == other.0 } }
impl PartialOrd<Cents> for i32 { fn partial_cmp(&self, other: &Cents) -> Option<Ordering> { self.partial_cmp(&other.0) } }
impl Mul<Cents> for f64 { type Output = Cents; fn mul(self, cents: Cents) -> Cents { Cents((self * cents.0 as f64) as i32) } }

fn apply<A, B>(f: impl Fn(A) -> B) -> impl Fn(A) -> B { f }

fn main() {
    let limit: i32 = 5;
    println!("{} {} {:?}", limit == Cents(5), limit < Cents(3), 1.5 * Cents(10));
    let trim = apply(|text: &str| text.trim());
    println!("[{}]", trim(" a "));
}
