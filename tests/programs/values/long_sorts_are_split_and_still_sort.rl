// Longer than what is sorted in one piece.
let seeds: Vec<i32> = (0..1024i32).map(|n| n.wrapping_mul(-1640531535)).collect();
let signed = seeds.repeat(2100);
let unsigned = seeds.iter().map(|&n| (n as u64) << 20).collect::<Vec<_>>().repeat(2100);
signed.sort_unstable();
unsigned.sort_unstable();
let expected = seeds.clone();
expected.sort();
(signed.iter().step_by(2100).eq(&expected), signed[2099..].iter().step_by(2100).eq(&expected), unsigned.iter().step_by(500).is_sorted())
