struct Point<#[cfg(windows)] W, T> {
    x: T,
    #[cfg(windows)]
    y: W,
}

fn add(a: u8, #[cfg(windows)] b: u8, c: u8) -> u8 {
    a + c
}

#[cfg(windows)]
extern "C" {
    fn beep(frequency: u32, ...);
}

cfg_select! {
    windows => { const SYSTEM: &str = "windows"; }
    _ => { const SYSTEM: &str = "other"; }
}

fn main() {
    let point = Point { x: 1, #[cfg(windows)] y: 2 };
    let Point { x, #[cfg(windows)] y } = point;
    let scale = |#[cfg(windows)] extra: u8, by: u8| x * by;
    let list = [#[cfg(windows)] 0, add(1, #[cfg(windows)] 2, 3), scale(5)];
    #[cfg(windows)]
    async { 1suffix }.await;
    println!("{list:?} {:?} {SYSTEM}", (#[cfg(windows)] 0, 1, 2));
    println!("{:?} {}", c"hé\xff".to_bytes_with_nul(), { 3_000_000_000 } as u64);
}
