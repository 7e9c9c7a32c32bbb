//! The same loops over indexes, `get_unchecked` and raw pointers. It prints each one's best time over that of the safe loop.
use std::time::{Duration, Instant};

const LEN: usize = 4096;
const PASSES: usize = 2000;
const ROUNDS: usize = 12;

/// A loop that reads and writes every element, and gives a checksum.
type Kernel = fn(&mut [u32]) -> u32;

fn sums_safe(items: &mut [u32]) -> u32 {
    for i in 1..items.len() {
        items[i] = items[i].wrapping_add(items[i - 1]);
    }
    items[LEN - 1]
}

fn sums_unchecked(items: &mut [u32]) -> u32 {
    for i in 1..items.len() {
        unsafe { *items.get_unchecked_mut(i) = items.get_unchecked(i).wrapping_add(*items.get_unchecked(i - 1)) };
    }
    items[LEN - 1]
}

fn sums_pointer(items: &mut [u32]) -> u32 {
    let start = items.as_mut_ptr();
    for i in 1..items.len() {
        unsafe { *start.add(i) = (*start.add(i)).wrapping_add(*start.add(i - 1)) };
    }
    items[LEN - 1]
}

fn mix_safe(items: &mut [u32]) -> u32 {
    let mut state = 1u32;
    for item in items {
        state = state.rotate_left(5) ^ *item;
        *item = state;
    }
    state
}

fn mix_unchecked(items: &mut [u32]) -> u32 {
    let mut state = 1u32;
    for i in 0..items.len() {
        let item = unsafe { items.get_unchecked_mut(i) };
        state = state.rotate_left(5) ^ *item;
        *item = state;
    }
    state
}

fn mix_pointer(items: &mut [u32]) -> u32 {
    let mut state = 1u32;
    let range = items.as_mut_ptr_range();
    let mut at = range.start;
    while at != range.end {
        unsafe {
            state = state.rotate_left(5) ^ at.read();
            at.write(state);
            at = at.add(1);
        }
    }
    state
}

fn best(kernel: Kernel) -> (Duration, u32) {
    let mut items: Vec<u32> = (0..LEN as u32).collect();
    let (mut least, mut checksum) = (Duration::MAX, 0u32);
    for _ in 0..ROUNDS {
        let start = Instant::now();
        checksum = (0..PASSES).fold(checksum, |sum, _| sum.wrapping_add(kernel(&mut items)));
        least = least.min(start.elapsed());
    }
    (least, checksum)
}

fn main() {
    let loops: [(&str, [Kernel; 3]); 2] =
        [("running sums", [sums_safe, sums_unchecked, sums_pointer]), ("mixing", [mix_safe, mix_unchecked, mix_pointer])];
    println!("| Loop | Safe | `get_unchecked` | Raw pointers |\n|---|--:|--:|--:|");
    for (name, kernels) in loops {
        let [safe, unchecked, pointer] = kernels.map(best);
        assert!(safe.1 == unchecked.1 && safe.1 == pointer.1);
        let (first, second) = (unchecked.0.div_duration_f64(safe.0), pointer.0.div_duration_f64(safe.0));
        println!("| {name} | {:.1?} | {first:.2} | {second:.2} |", safe.0);
    }
}
