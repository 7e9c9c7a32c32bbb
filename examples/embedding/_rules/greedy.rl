// Sound, but it remembers more than the service allows.
struct Order { quantity: usize }

fn price(order: &Order) -> usize {
    vec![1u8; order.quantity * 100_000].len()
}
