// One block from `alloc` holds values of several types, and changes hands with boxes and vectors.
use std::alloc::{self, GlobalAlloc, Layout, System};
use std::ptr::{self, addr_of_mut};

#[derive(Debug)]
struct Header { name: String, len: usize }

struct Bump { start: *mut u8, used: usize }

impl Bump {
    fn put<'a, T>(&mut self, value: T) -> &'a mut T {
        let at = self.used.next_multiple_of(align_of::<T>());
        self.used = at + size_of::<T>();
        unsafe {
            let place = self.start.add(at).cast::<T>();
            place.write(value);
            &mut *place
        }
    }
}

fn main() {
    unsafe {
        let layout = Layout::from_size_align_unchecked(256, 16);
        let mut bump = Bump { start: System.alloc(layout), used: 0 };
        let (byte, pair, text, float) = (bump.put(1u8), bump.put((2u16, 3u64)), bump.put(String::from("x")), bump.put(0.5f32));
        *byte += 1;
        pair.1 += 1;
        text.push('y');
        println!("{byte} {pair:?} {text} {float} {}", *bump.start);
        ptr::drop_in_place(text);
        System.dealloc(bump.start, layout);

        let (layout, offset) = Layout::new::<Header>().extend(Layout::array::<i32>(3).unwrap()).unwrap();
        let header = alloc::alloc(layout).cast::<Header>();
        addr_of_mut!((*header).len).write(3);
        addr_of_mut!((*header).name).write("row".into());
        let items = header.byte_add(offset).cast::<i32>();
        (0..3).for_each(|i| items.add(i).write(-(i as i32)));
        std::slice::from_raw_parts_mut(items, (*header).len).sort();
        println!("{:?} {:?}", *header, std::slice::from_raw_parts(items, 3));
        header.drop_in_place();
        alloc::dealloc(header.cast(), layout);

        let layout = Layout::array::<u16>(4).unwrap();
        let zeros = alloc::alloc_zeroed(layout);
        zeros.cast::<u16>().add(1).write(0x0102);
        println!("{:?} {}", std::slice::from_raw_parts(zeros, 4), *zeros.cast::<u32>());
        let mut vector = Vec::from_raw_parts(zeros.cast::<u16>(), 4, 4);
        vector.push(5);
        let (first, len, capacity) = vector.into_raw_parts();
        println!("{:?}", Vec::from_raw_parts(first, len, capacity));

        let place = alloc::alloc(Layout::for_value(&String::new())).cast::<String>();
        place.write("boxed".into());
        println!("{} {:?}", Box::from_raw(place), Layout::new::<u32>().dangling_ptr());
    }
}
