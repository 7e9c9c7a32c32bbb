fn note(text: &str, value: usize) -> usize {
    print!("{text} ");
    value
}

struct Pair { first: usize, second: usize }

fn main() {
    let mut grid = [[0; 2]; 2];
    grid[note("row", 1)][note("column", 0)] = note("value", 5);
    grid[note("row", 1)][note("column", 0)] += note("step", 2);
    let pair = Pair { second: note("second", 2), first: note("first", 1) };
    println!("{grid:?} {} {}", pair.first, pair.second);

    let mut x = 1;
    x += { x = 10; 5 };
    let y = x + { x = 100; 1 } + x;
    let z = std::cmp::max(x, { x = 0; 7 });
    println!("{x} {y} {z}");
}
