// A macro's variables and labels are its own; those visible at its definition stay visible.
macro_rules! swap_sum { ($a:expr, $b:expr) => {{ let x = $b; let y = $a; x * 10 + y }}; }
macro_rules! thrice { ($body:block) => { 'outer: for _ in 0..3 { $body; if false { break 'outer; } } }; }
macro_rules! table { ($($name:ident: [$($value:literal),*]);* $(;)?) => { $(fn $name() -> Vec<i32> { vec![$($value),*] })* }; }
macro_rules! count { () => { 0usize }; ($head:tt $($tail:tt)*) => { 1 + count!($($tail)*) }; }
macro_rules! pair { ($t:ty) => { ($t, $t) }; }
macro_rules! small { () => { 0..=9 }; }

table! { odd: [1, -3]; none: []; }

fn main() {
    let (x, y) = (1, 2);
    println!("{}", swap_sum!(x, y));
    macro_rules! outer_x { () => { x }; }
    let x = 100;
    println!("{} {x}", outer_x!());
    'outer: for round in 0..2 { thrice!({ print!("{round} "); continue 'outer; }); }
    let both: pair!(u8) = (3, 40);
    println!("{:?} {:?} {} {}", odd(), none(), count!(a b (c d)), matches!(both, (small!(), _)));
    println!("{} {}", stringify!(a + b), concat!("v", 1, '.', true));
}
