// A capturing fn may recurse, and is a plain fn value.
let base: u64 = 3;
fn power(n: u32) -> u64 { if n == 0 { 1 } else { base * power(n - 1) } }
let all = [power, power];
all[1](4)
