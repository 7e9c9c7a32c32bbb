// A vector moves its elements as it grows, and the report says where.
//@ exit 101
//@ stderr in memory that has been released
//@ stderr it was released at
fn main() {
    let mut numbers = vec![1];
    let first = numbers.as_ptr();
    numbers.extend([2; 100]);
    println!("{}", unsafe { *first });
}
