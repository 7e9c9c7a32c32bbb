fn show<T: PartialOrd>(a: T, b: T) {
    println!("{} {} {} {} {:?}", a < b, a <= b, a > b, a >= b, a.partial_cmp(&b));
}

fn main() {
    show((1, 2), (1, 2));
    show((1, 9, 'a'), (2, 0, 'a'));
    show((u64::MAX, false), (1, true));
    show((-1i8, 3u128), (-1, 2));
    show((1.0, f64::NAN), (2.0, 0.0));
    show((1.0, f64::NAN), (1.0, 0.0));
    show((f32::NAN, 1), (f32::NAN, 2));
    show((0.0,), (-0.0,));
    show((1, "b"), (1, "ab"));
    show(((1, 2), Some(1.5)), ((1, 2), None));
}
