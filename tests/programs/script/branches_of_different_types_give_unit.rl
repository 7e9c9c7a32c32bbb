let high = true;
print!("only this");
if high { 1; } else { "low"; }
