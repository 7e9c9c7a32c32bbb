// A call gets a `&mut` to memory of another plain type, and the caller sees what it wrote.
use std::io::Read;
use std::mem::{ManuallyDrop, MaybeUninit};
use std::panic::{self, AssertUnwindSafe};
use std::slice;

#[repr(C)]
struct Header {
    kind: u16,
    flags: [u8; 2],
    length: u32,
}

impl Header {
    fn grow(&mut self) {
        self.kind += 1;
        self.flags[1] = 7;
        self.length *= 2;
    }
}

struct Generator {
    used: usize,
    words: [u32; 4],
}

fn count_up(bytes: &mut [u8; 16]) {
    for (i, byte) in bytes.iter_mut().enumerate() {
        *byte += i as u8;
    }
}

fn clear(bytes: &mut [u8]) -> u32 {
    let sum = bytes.iter().map(|&byte| u32::from(byte)).sum();
    bytes.fill(0);
    sum
}

fn fail_halfway(bytes: &mut [u8]) {
    bytes[0] = 9;
    panic!("halfway");
}

struct Stack<T, const N: usize> {
    items: [MaybeUninit<T>; N],
    len: u32,
}

fn stack<T, const N: usize>(items: [T; N]) -> Stack<T, N> {
    let items = ManuallyDrop::new(items);
    let mut stack = Stack { items: [const { MaybeUninit::uninit() }; N], len: N as u32 };
    let from = &*items as *const [T; N] as *const [MaybeUninit<T>; N];
    unsafe { from.copy_to_nonoverlapping(&mut stack.items as *mut [MaybeUninit<T>; N], 1) };
    stack
}

fn main() {
    let mut words = [0x0101_0101u32; 4];
    for _ in 0..3 {
        count_up(unsafe { &mut *(&mut words as *mut [u32; 4] as *mut [u8; 16]) });
        println!("{words:x?}");
    }

    let mut generator = Generator { used: 1, words };
    count_up(unsafe { &mut *(&raw mut generator.words).cast() });
    println!("{} {:x?}", generator.used, generator.words);

    let mut wide = vec![u64::MAX; 2];
    let mut input: &[u8] = b"abcdefgh";
    input.read_exact(unsafe { slice::from_raw_parts_mut(wide.as_mut_ptr().cast::<u8>().add(5), 6) }).unwrap();
    println!("{wide:x?} {input:?}");

    let mut number = 0f32;
    unsafe { slice::from_raw_parts_mut(&raw mut number as *mut u8, 4) }.copy_from_slice(&1.5f32.to_ne_bytes());
    println!("{number}");

    // The result is stored in the memory that was lent.
    let mut total = 0x0102_0304u32;
    total = clear(unsafe { slice::from_raw_parts_mut((&raw mut total).cast(), 4) });
    words[1] = clear(unsafe { slice::from_raw_parts_mut(words.as_mut_ptr().cast(), 16) });
    println!("{total} {words:?}");

    let mut packet = [1u32, 21];
    unsafe { (*packet.as_mut_ptr().cast::<Header>()).grow() };
    println!("{packet:x?}");

    panic::set_hook(Box::new(|_| {}));
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
        fail_halfway(unsafe { slice::from_raw_parts_mut(packet.as_mut_ptr().cast(), 8) })
    }));
    println!("{} {packet:x?}", outcome.is_err());

    let numbers = stack([1, 2, 3]);
    let mut names = stack([String::from("a"), String::from("b")]);
    unsafe {
        println!("{} {} {}", numbers.len, numbers.items[2].assume_init(), names.items[1].assume_init_ref());
        names.items.iter_mut().for_each(|name| name.assume_init_drop());
    }
}
