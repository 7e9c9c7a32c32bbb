// The arithmetic, comparisons and accesses of `*const T`, `*mut T` and `NonNull<T>`.
use std::hash::{DefaultHasher, Hasher};
use std::num::NonZero;
use std::ptr::{self, NonNull};

const NOTHING: *const u8 = ptr::null();

fn double(n: u8) -> u8 { n * 2 }

fn main() {
    let mut data = [10u32, 20, 30, 40, 50, 60];
    let start = data.as_mut_ptr();
    unsafe {
        let last = start.offset(5);
        println!("{} {} {}", last.offset_from_unsigned(start), last.byte_offset_from(start), last.byte_offset_from_unsigned(start));
        println!("{} {} {}", *start.byte_add(4), *last.byte_sub(8), *start.byte_offset(12));
        println!("{}", *start.wrapping_add(100).wrapping_sub(98).wrapping_offset(-1));
        println!("{}", *start.wrapping_byte_add(9).wrapping_byte_sub(2).wrapping_byte_offset(1));
        println!("{} {} {:?}", start < last, start.max(last) == last, start.cast_const().cmp(&last.cast_const()));
        start.swap(last);
        start.write_volatile(start.read_volatile() + 1);
        ptr::write_volatile(last, ptr::read_volatile(last) + 1);
        start.add(1).copy_to(start.add(2), 2);
        start.copy_to_nonoverlapping(start.add(4), 1);
        start.add(1).copy_from(last, 1);
        last.copy_from_nonoverlapping(start, 1);
        ptr::swap_nonoverlapping(start, start.add(2), 2);
        start.add(4).write_bytes(1, 1);
        ptr::write_bytes(last.cast::<u8>(), 2, 2);
        ptr::write_unaligned(start.cast::<u8>().add(1).cast::<u16>(), 0x0101);
        *start.as_mut().unwrap() += 1;
        *start.as_mut_unchecked() += *last.cast_const().cast_mut().as_ref_unchecked();
        println!("{:x?} {:?}", data, NOTHING.as_ref());
    }

    let start = data.as_ptr();
    let tagged = start.map_addr(|address| address | 1);
    println!("{} {} {}", tagged.is_aligned(), tagged.addr() & 3, tagged.cast::<u8>().align_offset(4));
    let exposed = start.expose_provenance() + 4;
    unsafe {
        println!("{:x} {:x}", *tagged.with_addr(start.addr()), *ptr::with_exposed_provenance::<u32>(exposed));
    }
    println!("{}", ptr::with_exposed_provenance_mut::<u32>(exposed).is_null());
    println!("{:?} {:?} {:?}", ptr::without_provenance::<u8>(3), ptr::without_provenance_mut::<u8>(4), ptr::dangling_mut::<u16>());

    let wide = ptr::slice_from_raw_parts(start, 2);
    println!("{} {} {}", wide.len(), wide.is_empty(), ptr::eq(wide, ptr::slice_from_raw_parts(start, 3)));
    println!("{} {}", wide.as_array::<2>().is_some(), ptr::slice_from_raw_parts_mut(ptr::null_mut::<u8>(), 1).as_mut_array::<2>().is_some());
    println!("{}", data.as_ptr_range().contains(&start));
    let digest = |pointer: *const u32| {
        let mut hasher = DefaultHasher::new();
        ptr::hash(pointer, &mut hasher);
        hasher.finish()
    };
    println!("{}", digest(start) == digest(data.as_ptr()));

    let first = NonNull::from_mut(&mut data).cast::<u32>();
    unsafe {
        first.add(1).write(7);
        println!("{:?}", &NonNull::slice_from_raw_parts(first, 2).as_ref()[1..]);
    }
    let eight = NonZero::new(8).unwrap();
    println!("{:?} {:?}", NonNull::<u8>::without_provenance(eight), NonNull::new(ptr::null_mut::<u8>()));
    println!("{} {}", size_of::<Option<NonNull<u8>>>(), size_of::<Option<*const u8>>());

    let function: fn(u8) -> u8 = double;
    let again: fn(u8) -> u8 = unsafe { std::mem::transmute(function as *const ()) };
    println!("{} {} {}", again(4), ptr::fn_addr_eq(function, again), function as usize == again as usize);
}
