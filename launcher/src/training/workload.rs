// What ./rlk runs once after a build, so that the JVM can cache the classes and profiles that a
// typical program needs. It touches much of the checker, and runs long enough to start the compiler.
use std::cell::RefCell;
use std::collections::{BTreeMap, BinaryHeap, HashMap, HashSet, VecDeque};
use std::fmt;
use std::rc::Rc;
use std::time::Instant;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Point { x: f64, y: f64 }

impl std::ops::Add for Point {
    type Output = Point;
    fn add(self, other: Point) -> Point { Point { x: self.x + other.x, y: self.y + other.y } }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Tree { Leaf(i64), Pair(Box<Tree>, Box<Tree>), Named { name: String }, Empty }

trait Measure {
    const SCALE: u32 = 2;
    fn size(&self) -> u64;
}

impl Measure for Tree {
    fn size(&self) -> u64 {
        match self {
            Tree::Leaf(n @ 0..=9) if n % 2 == 0 => *n as u64,
            Tree::Pair(left, right) => left.size() + right.size(),
            Tree::Named { name } => name.len() as u64,
            Tree::Leaf(_) | Tree::Empty => Self::SCALE.into(),
        }
    }
}

#[derive(Debug)]
struct Problem<'a>(&'a str);

impl fmt::Display for Problem<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { write!(f, "problem: {:>8}", self.0) }
}

impl std::error::Error for Problem<'_> {}

impl Drop for Problem<'_> {
    fn drop(&mut self) { eprintln!("{self}"); }
}

macro_rules! sum {
    () => { 0 };
    ($first:expr $(, $rest:expr)*) => { $first + sum!($($rest),*) };
}

const LIMITS: [usize; sum!(1, 2)] = [1, 2, 3];
static NAME: &str = "workload";

fn grow(depth: u32) -> Tree {
    if depth == 0 { Tree::Leaf(depth as i64) } else { Tree::Pair(Box::new(grow(depth - 1)), Box::new(Tree::Empty)) }
}

fn fibonacci(n: u32) -> u64 { if n < 2 { n as u64 } else { fibonacci(n - 1) + fibonacci(n - 2) } }

fn parse(text: &str) -> Result<i32, Box<dyn std::error::Error>> {
    let Some((_, number)) = text.split_once('=') else { return Err(Box::new(Problem("no sign"))) };
    Ok(number.trim().parse::<i32>()?)
}

fn largest<T: Ord + Clone, I>(items: I) -> Option<T> where I: IntoIterator<Item = T> { items.into_iter().max() }

fn numbers(seed: u64) -> u64 {
    let mut state = seed;
    let mut grid = vec![vec![0i32; 16]; 16];
    let mut at = Point::default();
    'rows: for row in 0..grid.len() {
        for (column, cell) in grid[row].iter_mut().enumerate() {
            state = state.wrapping_mul(6364136223846793005).wrapping_add(1) ^ (state >> 33);
            *cell += (state % 100) as i32 - column as i32;
            at = at + Point { x: (*cell as f64).abs().sqrt(), y: 0.5 };
            if at.x < 0.0 { break 'rows; }
        }
    }
    grid.iter().flatten().filter(|&&cell| cell > 0).map(|&cell| cell as u64).sum::<u64>() + at.x as u64
}

fn collections(seed: u64) -> usize {
    let text: String = (0..20).map(|i| format!("w{} ", (seed + i) % 7)).collect();
    let mut counts: HashMap<&str, usize> = HashMap::new();
    for word in text.split_whitespace() {
        *counts.entry(word).or_insert(0) += 1;
    }
    let mut sorted: Vec<_> = counts.iter().collect();
    sorted.sort_by_key(|&(word, count)| (std::cmp::Reverse(*count), word.to_string()));
    let mut heap: BinaryHeap<_> = text.bytes().collect();
    let queue = Rc::new(RefCell::new(VecDeque::new()));
    while let Some(byte) = heap.pop() {
        queue.borrow_mut().push_back(byte);
    }
    let length = queue.borrow().len();
    length + sorted.len()
}

fn main() {
    let tree = Tree::Pair(Box::new(grow(20)), Box::new(Tree::Named { name: NAME.to_uppercase() }));
    let ordered: BTreeMap<_, _> = LIMITS.iter().zip("abc".chars()).collect();
    let unique: HashSet<Tree> = [tree.clone(), Tree::Empty].into();
    println!("{ordered:?} {} {:?} {:.2} {:#?}", unique.len(), largest([1u128, 2]), 1.5f32, Point::default());
    assert!(parse("x").is_err() && matches!(parse("x=1"), Ok(1)));
    if let [first, .., last] = LIMITS {
        assert_eq!(first + 2, last, "{first}");
    }

    let steps: Vec<Box<dyn Fn(u64) -> u64>> =
        vec![Box::new(numbers), Box::new(|n| collections(n) as u64), Box::new(move |_| tree.size() + fibonacci(12))];
    let start = Instant::now();
    let mut total = 0;
    while start.elapsed().as_secs() < 5 {
        total = steps.iter().fold(total, |sum, step| (sum + step(sum)) % 1_000_003);
    }
    println!("{total}");
}
