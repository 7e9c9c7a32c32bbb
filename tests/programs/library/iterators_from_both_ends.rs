// Adaptors keep their lengths, work backwards, and do no more than they are asked.
use std::iter;
use std::ops::ControlFlow;

fn both_ways<T: std::fmt::Debug>(mut items: impl DoubleEndedIterator<Item = T>) {
    print!("{:?}", items.size_hint());
    while let Some(front) = items.next() {
        print!(" {front:?} {:?}", items.next_back());
    }
    println!();
}

fn main() {
    both_ways((0..10).step_by(3));
    both_ways((0..10).skip(2).take(5).enumerate());
    both_ways((0..5).zip("abc".bytes()));
    both_ways((0..2).chain(5..8).peekable());
    both_ways((1..4).flat_map(|n| 0..n));
    both_ways((0..9).filter(|n| n % 2 == 0).fuse());
    both_ways(iter::repeat_n('x', 3));

    let mut seen = Vec::new();
    let first =
        (1..).inspect(|n| seen.push(*n)).skip_while(|n| *n < 3).map_while(|n| 10u8.checked_sub(n)).nth(1);
    println!("{first:?} {seen:?}");
    println!("{:?}", (1..10).try_fold(0i8, |sum, n| sum.checked_add(n * n)));
    println!(
        "{:?}",
        (1..).try_for_each(|n| if n * n > 50 { ControlFlow::Break(n) } else { ControlFlow::Continue(()) })
    );
    println!("{:?}", ["1", "x", "y"].iter().map(|text| text.parse::<i32>()).sum::<Result<i32, _>>());
    println!("{:?}", (1..4).map(|n| (n, n as f32 / 2.0)).collect::<(Vec<_>, Vec<_>)>());
    println!(
        "{:?} {:?}",
        ["a", "b"].iter().max_by_key(|text| text.len()),
        ["a", "b"].iter().min_by_key(|text| text.len())
    );
    println!("{} {:?} {}", (1..3).lt(1..4), [f64::NAN].iter().partial_cmp([1.0].iter()), (1..5).is_sorted());
    println!("{:?}", iter::successors(Some(1u8), |n| n.checked_mul(5)).cycle().take(6).collect::<Vec<_>>());
    println!("{:?}", [1, 2].iter().map(|n| n + 1).enumerate().rev().skip(1));
    let boxed: Box<dyn Iterator<Item = u8>> = Box::new(iter::once(1).chain(iter::empty()));
    println!("{:?}", boxed.last());
}
