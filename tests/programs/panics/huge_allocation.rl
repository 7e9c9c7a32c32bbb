//@ exit 101
//@ stderr out of memory
let size: usize = 1 << 40;
vec![0u8; size].len()
