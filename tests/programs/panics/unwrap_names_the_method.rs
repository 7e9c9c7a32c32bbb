//@ exit 101
//@ stderr unwrap_names_the_method.rs:7:10
//@ stderr called `Option::unwrap()` on a `None` value
fn first(items: &[u8]) -> u8 {
    *items
        .first()
        .unwrap()
}

fn main() {
    first(&[]);
}
