// Answers the bits of a float with its printed forms, and whether they all parse to it again.
fn main() {
    for line in std::io::stdin().lines() {
        let value = f64::from_bits(line.unwrap().parse::<i64>().unwrap() as u64);
        let single = value as f32;
        let forms = [format!("{value}"), format!("{value:?}"), format!("{value:e}")];
        let reads_back =
            forms.iter().all(|form| form.parse() == Ok(value)) && single.to_string().parse() == Ok(single);
        println!("{} {value:.3} {single:?} {reads_back}", forms.join(" "));
    }
}
