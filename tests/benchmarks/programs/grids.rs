//! Nested vectors: a matrix product, and a table of common subsequences.
mod harness;
use harness::Random;

fn multiply(a: &[Vec<f64>], b: &[Vec<f64>]) -> Vec<Vec<f64>> {
    let n = a.len();
    let mut product = vec![vec![0.0; n]; n];
    for i in 0..n {
        for j in 0..n {
            let mut sum = 0.0;
            for k in 0..n {
                sum += a[i][k] * b[k][j];
            }
            product[i][j] = sum;
        }
    }
    product
}

fn common_length(a: &[u8], b: &[u8]) -> u32 {
    let mut table = vec![vec![0u32; b.len() + 1]; a.len() + 1];
    for i in 1..=a.len() {
        for j in 1..=b.len() {
            table[i][j] = if a[i - 1] == b[j - 1] {
                table[i - 1][j - 1] + 1
            } else {
                table[i - 1][j].max(table[i][j - 1])
            };
        }
    }
    table[a.len()][b.len()]
}

fn work() -> u64 {
    let mut random = Random(1);
    let matrix: Vec<Vec<f64>> =
        (0..350).map(|_| (0..350).map(|_| random.below(10) as f64).collect()).collect();
    let letters: Vec<u8> = (0..6000).map(|_| random.below(4) as u8).collect();
    multiply(&matrix, &matrix)[100][200] as u64 + common_length(&letters[..3000], &letters[3000..]) as u64
}

fn main() {
    harness::run(work);
}
