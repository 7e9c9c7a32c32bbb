use std::{error::Error, fmt::Debug};

fn double(n: u8) -> u8 {
    2 * n
}

fn main() {
    let adders: Vec<Box<dyn Fn(u8) -> u8>> = (0..3u8).map(|n| Box::new(move |x| x + n) as _).collect();
    let parsed: Result<u8, Box<dyn Error>> = "x".parse::<u8>().map_err(|error| Box::new(error) as _);
    let pointer: Option<fn(u8) -> u8> = Some(()).map(|_| double as _);
    let slice: &[u8] = &[1u8, 2] as _;
    println!("{} {} {} {slice:?}", adders[2](5), parsed.unwrap_err(), pointer.unwrap()(4));

    let boxed: Option<Box<dyn Debug>> = Some(1).map(|n| Box::new(n) as Box<_>);
    let extended = &String::from("kept") as &dyn Debug;
    println!("{boxed:?} {extended:?} {:?}", [1, 200] as [u8; 2]);
}
