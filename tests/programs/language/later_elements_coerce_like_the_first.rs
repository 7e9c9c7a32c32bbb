// The first element of an array says what the parts of the others coerce to.
fn one() -> u32 {
    1
}
fn two() -> u32 {
    2
}

fn main() {
    for (name, function) in [("one", one as fn() -> u32), ("two", two)] {
        println!("{name} {}", function());
    }
    let owned = String::from("b");
    println!("{:?}", vec![(1, "a"), (2, &owned)]);
    println!("{:?}", [Some(&[1, 2][..]), Some(&[3])]);
    let shown = [Box::new(1) as Box<dyn std::fmt::Debug>, Box::new("x")];
    println!("{shown:?} {:?}", [one, two].map(|function| function()));
    let steps = [|n: u32| n + 1, |n| n * 2, |n| n - 3];
    println!("{}", steps.iter().fold(5, |n, step| step(n)));
    println!("{:?}", [&owned, "c"]);
}
