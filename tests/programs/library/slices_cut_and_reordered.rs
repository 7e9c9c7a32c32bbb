// Chunks, splits, selection, and the ways to remove many elements from a vector.
fn main() {
    let mut numbers: Vec<i32> = (1..=7).collect();
    println!("{:?}", numbers.chunks(3).rev().collect::<Vec<_>>());
    println!("{:?}", numbers.rchunks(3).rev().collect::<Vec<_>>());
    println!("{:?} {:?}", numbers.chunks_exact(3).remainder(), numbers.rchunks_exact(2).next_back());
    println!("{:?}", numbers.split(|n| n % 3 == 1).collect::<Vec<_>>());
    println!("{:?}", numbers.chunk_by(|a, b| a / 3 == b / 3).collect::<Vec<_>>());
    numbers.chunks_mut(2).for_each(|pair| pair.reverse());
    numbers.rotate_right(2);
    numbers.copy_within(..2, 5);
    println!("{numbers:?} {:?} {:?}", numbers.first_chunk::<2>(), <[i32; 2]>::try_from(&numbers[1..]));
    println!("{:?}", numbers.splice(1..3, [10, 20, 30, 40, 50]).collect::<Vec<_>>());
    println!("{:?} {numbers:?}", numbers.extract_if(1.., |n| *n % 20 == 0).collect::<Vec<_>>());
    numbers.drain(1..4).next_back();
    numbers.extend_from_within(2..);
    println!("{numbers:?} {:?}", [1, 2, 2, 2, 3].binary_search(&2));

    let mut words: Vec<String> = (0..100).map(|n| format!("{}", n * 37 % 101)).collect();
    println!("{}", words.select_nth_unstable(60).1);
    words.sort_by_cached_key(|word| word.parse::<u8>().unwrap());
    words.sort_by_key(|word| word.bytes().last());
    words.dedup_by_key(|word| (word.len(), word.bytes().last()));
    println!("{words:?}");

    let mut grid = [[0u8; 2]; 2].map(|row| row.map(|cell| cell + 1));
    for (index, cell) in grid.iter_mut().flatten().enumerate().skip(1) {
        *cell += index as u8;
    }
    println!("{grid:#?} {:?}", [1, 2].repeat(3));

    let [first, last] = numbers.get_disjoint_mut([0, 2]).unwrap();
    std::mem::swap(first, last);
    println!("{:?}", numbers.get_disjoint_mut([1, 1]));
    println!("{:?}", numbers.array_windows().map(|[a, b]| b - a).collect::<Vec<_>>());

    let mut growing = Vec::new();
    let capacities: Vec<usize> = (0..9)
        .map(|n| {
            growing.push(n);
            growing.capacity()
        })
        .collect();
    println!("{capacities:?}");
}
