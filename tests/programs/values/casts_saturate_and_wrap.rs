fn id<T>(value: T) -> T { value }

#[derive(Clone, Copy)]
enum Level { Low = -2, Middle, High = 300 }

fn main() {
    for x in [-1e30f64, -129.5, -0.9, 255.9, 3e9, 1e19, 2e19, 1e39, f64::NAN] {
        println!("{} {} {} {} {} {} {} {}", x as i8, x as u8, x as i32, x as u32, x as i64, x as u64, x as i128, x as u128);
    }
    let n = id(-2i8);
    println!("{} {} {} {} {}", n as u8, n as u32, n as u64, n as u128, n as u16 as i64);
    println!("{} {}", id(u64::MAX - 1000) as f32, id(0x8000_0080_0000_0001u64) as f32);
    println!("{} {} {}", id(true) as i32, id('é') as u8, id(97u8) as char);
    for level in [Level::Low, Level::Middle, Level::High] {
        println!("{} {}", level as i32, level as u8);
    }
    println!("{} {}", id(0.1f32) + id(0.2f32), (id(0.1f32) + id(0.2f32)) as f64);
}
