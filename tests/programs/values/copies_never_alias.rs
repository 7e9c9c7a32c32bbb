#[derive(Clone, Copy, Debug)]
struct Point { x: i32, y: i32 }

#[derive(Clone, Copy, Debug)]
struct Line { from: Point, to: Point, marks: [u8; 2] }

#[derive(Clone, Copy, Debug)]
enum Shape { Dot(Point), Segment(Line), Nothing }

const ORIGIN: Point = Point { x: 0, y: 0 };
const GRID: [[i32; 2]; 2] = [[1, 2], [3, 4]];

fn shifted(mut point: Point) -> Point {
    point.x += 10;
    point
}

fn twice<T: Copy>(value: T) -> (T, T) { (value, value) }

fn main() {
    let mut line = Line { from: ORIGIN, to: ORIGIN, marks: [0; 2] };
    let before = line;
    line.from.x = 1;
    line.marks[1] = 2;
    line.to = shifted(line.from);
    println!("{before:?}\n{line:?}\n{ORIGIN:?}");

    let mut shapes = [Shape::Segment(line), Shape::Dot(ORIGIN), Shape::Nothing];
    let kept = shapes;
    for shape in &mut shapes {
        match shape {
            Shape::Dot(point) | Shape::Segment(Line { to: point, .. }) => point.y -= 1,
            Shape::Nothing => *shape = Shape::Dot(ORIGIN),
        }
    }
    println!("{kept:?}\n{shapes:?}");

    let mut grid = GRID;
    grid[0][0] = 9;
    grid[1] = grid[0];
    grid[1][1] = 7;
    println!("{grid:?} {GRID:?}");

    let mut points = vec![ORIGIN; 3];
    points[0].x = 5;
    points[1] = points[0];
    points[1].y = 6;
    let mut point = points[1];
    for _ in 0..3 {
        point = Point { x: point.y, y: point.x + 1 };
        points.push(point);
    }
    println!("{points:?}");

    let (mut a, b) = twice(Some(point));
    if let Some(inner) = &mut a {
        inner.x = 99;
    }
    println!("{a:?} {b:?}");

    let mut count = 0;
    let mut next = move || { count += 1; count };
    let mut again = next;
    println!("{} {} {}", next(), next(), again());
}
