extern "host" {
    fn list_price(sku: &str) -> Result<u64, String>;
}

enum Tier { Regular, Gold }

struct Order { sku: String, quantity: u64, tier: Tier }

fn price(order: &Order) -> Result<u64, String> {
    let percent = match (&order.tier, order.quantity) {
        (Tier::Gold, 10..) => 80,
        (Tier::Gold, _) | (_, 10..) => 90,
        _ => 100,
    };
    Ok(list_price(&order.sku)? * order.quantity * percent / 100)
}
