// Literals become strings in fields and elements, and any integer indexes.
struct User { name: string }
let users = vec![User { name: "Zoë" }];
let names: Vec<string> = vec!["a", "b"];
let at: i8 = 0;
let line = "<" + users[at].name + names[1] + ">";
print!(line);
print!(line[3]);
print!((1..=9)[8u64]);
let total = 0;
for i in 0..2 { total += names[i].len(); }
total
