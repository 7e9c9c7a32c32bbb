// Characters that grow, and sigmas, in a text long enough that quadratic work would never end.
fn main() {
    println!("{}", "ß".repeat(2_000_000).to_uppercase().len());
    println!("{}", "İΣ".repeat(500_000).to_lowercase().len());
    println!("{}", "ΟΔΟΣ ΣΑΣ. Σ Α'Σ' ΑΣ'Α".to_lowercase());
    for padding in 253..258 {
        let text = format!("{}Σ𐐀 ΑΣ", "A".repeat(padding)).to_lowercase();
        println!("{}", &text[padding..]);
    }
}
