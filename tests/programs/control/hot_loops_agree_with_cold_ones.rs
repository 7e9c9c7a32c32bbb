// Long enough to be compiled while running, with branches that are first taken late.
#[derive(Clone, Copy)]
struct Vector { x: f64, y: f64 }

fn main() {
    let mut position = Vector { x: 0.0, y: 1.0 };
    let mut table = vec![0u32; 1000];
    let mut total = 0u64;
    'outer: for round in 0..400u64 {
        for (index, cell) in table.iter_mut().enumerate() {
            *cell = cell.wrapping_mul(31).wrapping_add(index as u32);
            position = Vector { x: position.y, y: (position.x + position.y) % 97.0 };
            if round == 390 && index == 500 {
                break 'outer;
            }
            if round > 300 && index % 7 == 0 {
                continue;
            }
            total += *cell as u64 % 1000;
        }
    }
    println!("{total} {} {}", position.x, position.y);
}
