fn add(a: i32, b: i32) -> i32 { a + b }

fn sum(items: &[Option<i32>]) -> Option<i32> {
    let mut total = 0;
    for item in items {
        total = add(total, (*item)?);
    }
    Some(total)
}

fn main() {
    println!("{:?} {:?}", sum(&[Some(1), Some(2)]), sum(&[Some(1), None]));
    let mut seen = 0;
    let found = 'rows: loop {
        for row in 1.. {
            for column in 1..=row {
                seen += add(1, if column == 2 { continue } else { 0 });
                let pair = (row, if row * column > 20 { break 'rows (row, column) } else { column });
                if pair.1 == 4 {
                    break;
                }
            }
        }
    };
    let label = 'pick: {
        if seen > 100 {
            break 'pick "many";
        }
        "few"
    };
    println!("{found:?} {seen} {label}");
}
