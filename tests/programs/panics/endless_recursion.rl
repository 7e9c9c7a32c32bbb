//@ exit 101
//@ stderr stack overflow
fn down(n: u64) -> u64 { down(n + 1) + 1 }
print!("before");
down(0)
