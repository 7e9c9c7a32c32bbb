// Values are seen as bytes and as each other, in packed and aligned structs and in unions.
use std::mem::{self, transmute, ManuallyDrop};
use std::{ptr, slice};

#[derive(Debug, Clone, Copy)]
#[repr(C, packed)]
struct Packet { kind: u8, size: u32 }

#[repr(C, align(32))]
struct Line(u8);

#[derive(Clone, Copy)]
union Number { int: i64, bytes: [u8; 8] }

union Either { text: ManuallyDrop<String>, code: usize }

#[derive(Debug)]
#[repr(transparent)]
struct Metres(u32);

fn main() {
    println!("{} {}", mem::offset_of!(Packet, size), mem::offset_of!((u8, Line), 1) % 32);
    let line = Line(1);
    println!("{} {} {} {}", size_of::<Packet>(), align_of_val(&line), &raw const line as usize % 32, line.0);
    #[allow(deprecated)]
    unsafe {
        let mut wire = [0u8; 10];
        let packet = wire.as_mut_ptr().add(5).cast::<Packet>();
        *packet = Packet { kind: 1, size: 0x0203 };
        (*packet).size += 1;
        println!("{:?} {}", *packet, ptr::addr_of!((*packet).size).read_unaligned());
        println!("{wire:?} {}", mem::min_align_of_val(&wire));

        let mut words = [0u32; 2];
        let half = &mut *words.as_mut_ptr().cast::<u16>().add(1);
        *half = 0xabcd;
        ptr::copy_nonoverlapping(b"wxyz".as_ptr(), words.as_mut_ptr().add(1).cast(), 4);
        println!("{:x?}", slice::from_raw_parts(words.as_ptr().cast::<u8>(), 8));
        println!("{:x?}", words.align_to::<u16>());
        println!("{:?}", words.align_to_mut::<i32>().1);
        println!("{:?}", transmute::<&[u32], &[Metres]>(&words));
        println!("{} {:x}", transmute::<u32, f32>(0x4000_0000), transmute::<[u64; 2], u128>([1, 2]));
        println!("{:?} {}", transmute::<u32, char>(97), mem::transmute_copy::<[u8; 3], u16>(&[1, 1, 1]));
        println!("{:?} {:?}", mem::zeroed::<(u8, Option<&u8>, *const u8)>(), transmute::<&u8, Option<&u8>>(&3));
        let mut scratch: [u8; 2] = mem::uninitialized();
        scratch.fill(3);
        println!("{scratch:?}");

        let original = Number { int: -2 };
        let mut copy = original;
        copy.bytes[7] = 0;
        println!("{} {:x}", original.int, copy.int);
        let mut either = Either { code: 3 };
        println!("{}", either.code);
        either.text = ManuallyDrop::new("in".into());
        (*either.text).push_str("side");
        println!("{}", ManuallyDrop::into_inner(either.text));

        let (mut a, mut b) = (String::from("a"), String::from("b"));
        let mut spare = mem::MaybeUninit::<String>::uninit();
        let bytes = |from: *const String, to: *mut String| ptr::copy(from.cast::<u8>(), to.cast(), size_of::<String>());
        bytes(&a, spare.as_mut_ptr());
        bytes(&b, &mut a);
        bytes(spare.as_ptr(), &mut b);
        println!("{a} {b}");
    }
}
