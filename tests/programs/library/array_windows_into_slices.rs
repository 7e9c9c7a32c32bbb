// A `&mut [T; N]` can be a part of a longer array, and writes through it land there.
fn bump(pair: &mut [u8; 2]) {
    let [a, b] = pair;
    *a += 1;
    *b += 2;
}

fn main() {
    let mut bytes = vec![0u8; 6];
    bump(bytes.first_chunk_mut().unwrap());
    *bytes.last_chunk_mut().unwrap() = [8, 9];
    let (head, rest) = bytes.split_first_chunk_mut::<2>().unwrap();
    let (middle, tail) = rest.split_last_chunk_mut::<2>().unwrap();
    std::mem::swap(head, tail);
    bump(middle.as_mut_array().unwrap());
    head.reverse();
    println!("{} {:?}", u16::from_le_bytes(*head), tail);
    println!("{bytes:?} {:?}", bytes.as_rchunks::<4>());

    let mut names = ["a", "b", "c"].map(String::from);
    let window: &mut [String; 2] = (&mut names[1..]).try_into().unwrap();
    window[0].push('!');
    let old = std::mem::replace(window, ["x".into(), "y".into()]);
    println!("{old:?} {names:?}");
}
