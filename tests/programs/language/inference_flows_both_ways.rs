// Expected types reach closures, branches and arguments; later uses settle earlier variables.
use std::collections::{BTreeMap, HashMap};
use std::fmt::Display;
use std::rc::Rc;

fn double(n: i32) -> i32 { n * 2 }
fn negate(n: i32) -> i32 { -n }
fn compose<A, B, C>(f: impl Fn(A) -> B, g: impl Fn(B) -> C) -> impl Fn(A) -> C { move |x| g(f(x)) }
fn longest<'a>(words: &[&'a str]) -> &'a str { words.iter().max_by_key(|word| word.len()).unwrap_or(&"") }
fn length<T: AsRef<str> + ?Sized>(text: &T) -> usize { text.as_ref().len() }
fn same<T: ?Sized>(value: &T) -> &T { value }
fn countdown(n: u32) -> Box<dyn Iterator<Item = u32>> {
    if n == 0 { Box::new(std::iter::empty()) } else { Box::new(std::iter::once(n).chain(countdown(n - 1))) }
}
fn nested(n: u32) -> impl Display { if n == 0 { return String::from("."); } format!("({})", nested(n - 1)) }

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let steps = [double, negate, |n| n + 1];
    println!("{}", steps.iter().fold(5, |n, step| step(n)));
    let shown: Vec<Option<Box<dyn Display>>> = vec![Some(Box::new(1)), None, Some(Box::new("two"))];
    println!("{}", shown.iter().flatten().map(ToString::to_string).collect::<Vec<_>>().join("+"));
    let mut groups = HashMap::new();
    for word in "a bb cc d".split(' ') { groups.entry(word.len()).or_insert_with(Vec::new).push(word); }
    let sorted: BTreeMap<_, _> = groups.into_iter().collect();
    println!("{sorted:?} {}", longest(&sorted[&2]));
    let mut small = 200;
    small += 55u8;
    let wide = 1 << 40;
    println!("{small} {}", wide + 1u64);
    println!("{}", compose(|n: u8| n as f32 / 2.0, |x| x > 1.0)(3));
    let slice: &[u8] = same(&[1, 2]);
    let shared: Rc<dyn Fn(&str) -> &str> = Rc::new(|text| text.trim());
    println!("{slice:?} {} {}", shared(" x "), length("abc") + length(&String::from("d")));
    let value = loop { match "7".parse::<i64>() { Ok(n) if n > 0 => break n, Ok(_) => continue, Err(error) => return Err(error.into()) } };
    let (evens, odds): (Vec<u32>, Vec<u32>) = countdown(4).partition(|n| n % 2 == 0);
    let all: Result<Vec<i8>, _> = ["1", "-2"].iter().map(|text| text.parse()).collect();
    println!("{value} {evens:?} {odds:?} {:?} {}", all?, nested(2));
    let reference = &3;
    println!("{} {} {} {}", reference + 1, 2 * reference, -reference, &1.5 * &2.0);
    let (mut a, mut b);
    (a, b) = (1, 2);
    [a, b] = [b, a + b];
    (a, _) = (a * 10, ());
    println!("{a} {b}");
    Ok(())
}
