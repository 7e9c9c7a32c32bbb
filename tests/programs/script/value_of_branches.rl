// The script's value comes from inside an if; it may refer to a variable, and needs no derive.
struct Point { x: i32, tags: Vec<Tag> }
enum Tag { Near, Far(u8) }
let points = vec![Point { x: -1, tags: vec![Tag::Near, Tag::Far(2)] }];
if points.is_empty() { None; } else { points.first(); }
