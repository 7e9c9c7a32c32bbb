// Generic associated types, impl Trait in traits, supertraits' items and qualified paths all resolve.
use std::fmt::Debug;
use std::ops::{Add, Mul};

trait Lender {
    type Item<'a> where Self: 'a;
    fn lend<'a>(&'a mut self) -> Option<Self::Item<'a>>;
}

struct Windows { data: Vec<u8>, at: usize }

impl Lender for Windows {
    type Item<'a> = &'a mut [u8];
    fn lend<'a>(&'a mut self) -> Option<&'a mut [u8]> {
        self.at += 1;
        self.data.get_mut(self.at - 1..self.at + 1)
    }
}

trait Source {
    const NAME: &'static str;
    fn values(&self) -> impl Iterator<Item = u32>;
    fn total(&self) -> String { format!("{}={}", Self::NAME, self.values().sum::<u32>()) }
}

impl Source for u32 {
    const NAME: &'static str = "count";
    fn values(&self) -> impl Iterator<Item = u32> { 0..*self }
}

impl Source for Vec<u32> {
    const NAME: &'static str = "list";
    fn values(&self) -> impl Iterator<Item = u32> { self.iter().copied() }
}

trait Ring: Copy + Add<Output = Self> + Mul<Output = Self> + Default {}
impl<T: Copy + Add<Output = T> + Mul<Output = T> + Default> Ring for T {}

fn dot<T: Ring, const N: usize>(a: [T; N], b: [T; N]) -> T {
    a.into_iter().zip(b).fold(T::default(), |sum, (x, y)| sum + x * y)
}

fn last<I>(items: I) -> Option<<I::IntoIter as Iterator>::Item> where I: IntoIterator<Item: Debug> {
    items.into_iter().inspect(|item| print!("{item:?} ")).last()
}

fn by_reference<T>(a: &T, b: &T) -> T where for<'a> &'a T: Add<&'a T, Output = T> { a + b }

trait Base { fn id(&self) -> u8; }
trait Derived: Base + Debug { fn twice(&self) -> u8 { self.id() * 2 } }
impl Base for char { fn id(&self) -> u8 { *self as u8 } }
impl Derived for char {}
impl dyn Base { fn describe(&self) -> String { format!("#{}", self.id()) } }

fn main() {
    let mut windows = Windows { data: vec![1, 2, 3], at: 0 };
    while let Some([a, b]) = windows.lend() { *b += *a; }
    println!("{:?}", windows.data);
    println!("{} {}", 4.total(), vec![5, 6].total());
    println!("{} {}", dot([1, 2], [3, 4]), dot([0.5], [4.0]));
    println!("{:?} {}", last(["a", "b"]), by_reference::<i32>(&1, &2));
    let derived: Box<dyn Derived> = Box::new('!');
    println!("{derived:?} {} {}", derived.twice(), <char as Base>::id(&'a'));
    let base: Box<dyn Base> = derived;
    println!("{}", base.describe());
}
