use std::borrow::Cow;
fn f<const N: usize>() -> [Vec<u8>; N] {
    const { assert!(N > 0) };
    [const { Vec::new() }; N]
}
const fn sq(x: u32) -> u32 {
    x * x
}
fn r() -> &'static u32 {
    &const { sq(4) }
}
fn e() -> &'static Vec<u8> {
    const { &Vec::new() }
}
fn main() {
    let mut a = f::<3>();
    a[0].push(1);
    println!("{a:?} {} {:?}", r(), e());
    let b: Cow<'_, [i32]> = Cow::Borrowed(&[1, 2, 3]);
    println!("{b:?}");
    let x: [Option<String>; 2000] = [const { None }; 2000];
    println!("{}", x.len());
}
