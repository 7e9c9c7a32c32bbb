// Constant functions give array lengths, const arguments, discriminants and patterns.
const fn fibonacci(n: usize) -> usize {
    let (mut a, mut b, mut i) = (0, 1, 0);
    while i < n { (a, b, i) = (b, a + b, i + 1); }
    a
}

const WORD: &str = "four";
const SIZES: [usize; 2] = [2usize.pow(3), WORD.len()];
const ORIGIN: Point = Point { x: 0, y: 0 };
const NOTHING: Option<String> = None;

#[derive(PartialEq, Debug)]
struct Point { x: i8, y: i8 }

#[derive(Clone, Copy)]
#[repr(u8)]
enum Flag { Read = 1 << 2, Write, All = Flag::Write as u8 | 8 }

struct Grid<const W: usize, const ON: bool = true>([u8; W]);

impl<const W: usize, const ON: bool> Grid<W, ON> {
    const CELLS: usize = W * W;
    fn describe(&self) -> String { format!("{W} {ON} {}", Self::CELLS) }
}

fn main() {
    println!("{} {}", [0u8; fibonacci(10)].len(), [(); SIZES[0] + SIZES[1] + u8::MAX as usize].len());
    println!("{} {} {}", Flag::Read as u8, Flag::Write as i32, Flag::All as u8);
    let plain: Grid<2> = Grid([0; 2]);
    println!("{} / {}", plain.describe(), Grid::<{ 1 + 2 }, false>([0; 3]).describe());
    for point in [Point { x: 0, y: 0 }, Point { x: i8::MIN, y: 1 }] {
        match point { ORIGIN => println!("origin"), Point { x: i8::MIN..=-1, .. } => println!("left"), other => println!("{other:?}") }
    }
    println!("{} {:?}", matches!("four", WORD), [NOTHING; 2]);
    println!("{:?}", [const { Vec::<u8>::new() }; 2]);
}
