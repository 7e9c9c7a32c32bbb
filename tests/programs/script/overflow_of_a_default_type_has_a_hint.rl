//@ exit 101
//@ stderr attempt to multiply with overflow
//@ stderr so it is `u32`
let n = 1;
while true { n = n * 10; }
