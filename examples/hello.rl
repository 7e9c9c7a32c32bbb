let name: string = "world";
println!("Hello, {name}!");
