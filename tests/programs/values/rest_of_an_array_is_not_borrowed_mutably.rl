let array = [1, 2, 3];
let [_, rest @ ..] = &mut array; //~ ERROR unsupported
rest[0] = 9;
