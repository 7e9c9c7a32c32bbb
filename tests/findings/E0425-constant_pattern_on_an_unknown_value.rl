const ORIGIN:Point=Point{x:0,y:0};struct Point{x:i8,y:i8}match point{ORIGIN=>{}}
