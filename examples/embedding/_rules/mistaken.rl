// Rejected when it is saved: the name is used after it was given away.
struct Order { sku: String }

fn price(order: Order) -> usize {
    let history = vec![order.sku];
    order.sku.len() + history.len()
}
