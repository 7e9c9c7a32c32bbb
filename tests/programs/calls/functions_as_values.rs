#[derive(Debug)]
struct Meters(u32);

fn double(n: u32) -> u32 { n * 2 }

fn compose<A, B, C>(f: impl Fn(A) -> B, g: impl Fn(B) -> C) -> impl Fn(A) -> C { move |x| g(f(x)) }

fn once<F: FnOnce() -> usize>(f: F) -> usize { f() }

fn main() {
    let table: [fn(u32) -> u32; 5] = [double, |n| n + 1, u32::count_ones, std::convert::identity, |n| n * n];
    println!("{:?}", table.iter().map(|f| f(6)).collect::<Vec<_>>());
    println!("{:?}", [1, 2].into_iter().map(compose(table[0], Meters)).map(Some).collect::<Vec<_>>());

    let mut log = Vec::new();
    let mut record = |entry: &str| log.push(entry.len());
    let sink: &mut dyn FnMut(&str) = &mut record;
    sink("one");
    sink("three");
    let name = String::from("name");
    let length = move || name.len();
    let boxed: Box<dyn FnOnce() -> usize> = Box::new(length.clone());
    println!("{log:?} {} {}", once(length), once(boxed));
}
