struct Order {
    paid: bool,
    count: u32,
    note: String,
}

fn main() {
    let mut order = Order { paid: true, count: 2, note: "gift".to_string() };
    let mut settle = || match order {
        Order { paid: true, ref mut count, .. } => *count += 1,
        Order { count: 0, .. } => println!("empty"),
        _ => {}
    };
    let note = order.note;
    settle();
    println!("{note} {}", order.count);
}
