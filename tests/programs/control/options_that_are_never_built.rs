// Lowering jumps where an inlined call would make `None`, and runs sums and counts through `fold`.
use std::collections::VecDeque;

struct Loud(u32);

impl Drop for Loud {
    fn drop(&mut self) {
        print!("~{} ", self.0);
    }
}

#[derive(Debug)]
struct Item {
    weight: u32,
}

fn second_even(values: &[u32]) -> Option<u32> {
    let mut evens = values.iter().filter(|value| *value % 2 == 0);
    evens.next()?;
    evens.next()?.checked_sub(3)
}

fn drain(mut queue: VecDeque<(u32, &str)>) -> String {
    let mut seen = String::new();
    'outer: while let Some((count, name)) = queue.pop_front() {
        for (index, letter) in name.chars().enumerate().skip(1) {
            match count.checked_sub(index as u32) {
                None => continue 'outer,
                Some(left) => seen.push_str(&format!("{letter}{left}")),
            }
        }
        if let Some(last) = queue.back_mut() {
            last.0 += 1;
        }
    }
    seen
}

fn copies_stay_apart(rows: &mut Vec<[u8; 2]>) -> u8 {
    let mut total = 0;
    for mut row in rows.iter().copied() {
        row[0] += 1;
        total += row[0];
    }
    total + rows[0][0]
}

fn heaviest(items: &mut [Item]) -> u32 {
    if let Some(first) = items.first_mut() {
        first.weight += 10;
    }
    match items.last() {
        Some(Item { weight }) => *weight,
        _ => 0,
    }
}

fn chains() {
    let guard = Loud(9);
    let kept = (1..6).map(Loud).filter(move |loud| loud.0 % 2 != guard.0 % 2).map(|loud| loud.0);
    println!("{}", kept.sum::<u32>());
    println!("{}", (1..4).flat_map(|n| (0..n).map(Loud)).count());

    let mut opened = vec![vec![1, 2, 3], vec![], vec![4], vec![5, 6, 7]].into_iter().flatten();
    println!("{:?} {:?}", opened.next(), opened.next_back());
    println!("{}", opened.fold(0, |digits, digit| digits * 10 + digit));
    ["1", "x", "3"].iter().filter_map(|text| text.parse::<u8>().ok()).for_each(|n| print!("{n} "));
    println!();
}

fn main() {
    println!("{:?}", [second_even(&[2, 3, 8]), second_even(&[2, 2]), second_even(&[1, 2])]);
    println!("{}", drain(VecDeque::from([(1, "abc"), (5, "de"), (0, "fg")])));
    println!("{}", copies_stay_apart(&mut vec![[1, 2], [3, 4]]));
    println!("{} {}", heaviest(&mut [Item { weight: 1 }]), heaviest(&mut []));
    chains();

    let mut table = vec![None; 3];
    table[1] = Some(1u8);
    *table[2].get_or_insert(4) += 1;
    println!("{table:?}");
}
