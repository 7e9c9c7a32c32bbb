// Where their conditions hold, the `_unchecked` functions do what the checked ones do.
use std::ffi::{CStr, CString};
use std::hint;
use std::num::NonZero;
use std::str;

#[allow(deprecated)]
fn main() {
    let mut numbers = [1, 2, 3, 4];
    let mut text = String::from("héllo");
    unsafe {
        println!("{:?} {:?}", numbers.split_at_unchecked(1), numbers.as_chunks_unchecked::<2>());
        numbers.split_at_mut_unchecked(2).1[0] = 9;
        let [a, b] = numbers.get_disjoint_unchecked_mut([0, 3]);
        std::mem::swap(a, b);
        println!("{numbers:?}");

        text.as_bytes_mut()[0] = b'j';
        text.slice_mut_unchecked(3, 5).make_ascii_uppercase();
        println!("{} {}", text.slice_unchecked(0, 4), String::from_utf8_unchecked(vec![b'a']));
        println!("{} {}", str::from_utf8_unchecked_mut(&mut [b'b']), str::from_boxed_utf8_unchecked(Box::new([b'c'])));

        println!("{} {} {}", 1u8.unchecked_add(2), 5i32.unchecked_sub(7).unchecked_neg(), 3u64.unchecked_mul(4));
        println!("{} {}", 1u16.unchecked_shl(4).unchecked_shr(1), NonZero::<u8>::new_unchecked(3));
        println!("{} {}", char::from_u32_unchecked(0xe9), Some(1).unwrap_unchecked());
        println!("{} {}", Ok::<u8, u8>(2).unwrap_unchecked(), Err::<u8, u8>(3).unwrap_err_unchecked());
        let mut map = std::collections::HashMap::from([(1, 2)]);
        println!("{:?} {}", map.get_disjoint_unchecked_mut([&1, &3]), (-2.9f32).to_int_unchecked::<i8>());
        let owned = CString::from_vec_unchecked(b"c".to_vec()).into_raw();
        let erased: *const std::os::raw::c_void = owned.cast();
        println!("{:?}", CStr::from_ptr(erased.cast()));
        println!("{:?}", CString::from_raw(owned));
        println!("{:?} {}", CString::from_vec_with_nul_unchecked(vec![0]), *CStr::from_bytes_with_nul_unchecked(b"a\0").as_ptr());
        println!("{:?}", std::ffi::OsStr::from_encoded_bytes_unchecked(b"os"));
        hint::assert_unchecked(numbers.len() == 4);
        if text.is_empty() {
            hint::unreachable_unchecked();
        }
    }
}
