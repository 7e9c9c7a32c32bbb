// The rarer ways to cut slices and texts, with what each iterator says of its length.

macro_rules! show {
    ($($value:expr),+ $(,)?) => {{ $(print!("{:?}; ", $value);)+ println!(); }};
}

#[allow(deprecated)]
use std::ascii::AsciiExt;

fn all<I: Iterator>(items: I) -> ((usize, Option<usize>), Vec<I::Item>) {
    (items.size_hint(), items.collect())
}

#[allow(deprecated)]
fn slices() {
    let mut v = [1, 0, 2, 3, 0, 4, 0];
    let zero = |value: &i32| *value == 0;
    show!(all(v.split(zero).rev()), all(v.rsplit(zero).rev()), all(v.splitn(2, zero)), all(v.rsplitn(9, zero)), all(v.split_inclusive(zero).rev()));
    show!(all(v.rsplit_mut(zero)), all(v.splitn_mut(2, zero)), all(v.rsplitn_mut(0, zero)), all(v.split_inclusive_mut(zero)), all(v[..0].split_inclusive(zero)));
    show!(all(v.chunks_exact_mut(3)), all(v.rchunks_mut(3).rev()), all(v.rchunks_exact_mut(3)), v.rchunks_exact_mut(3).into_remainder(), v.iter_mut().into_slice());
    show!(v.last_chunk::<2>(), v.split_first_chunk::<1>(), v.split_last_chunk::<9>(), v.as_array::<7>(), v.split_last(), v.split_last_mut());
    show!(v.split_at_checked(8), v.split_at_mut_checked(1), v.get_disjoint_mut([0..2, 2..3]), v.get_disjoint_mut([0..=2, 2..=3]), v.get_disjoint_mut([1, 7]));
    let mut rest = &v[..];
    show!(rest.split_off(..2), rest.split_off(9..), rest.split_off(4..), rest.split_off_first(), rest.split_off_last(), rest);
    let mut rest = &mut v[..];
    show!(rest.split_off_mut(..=1), rest.split_off_mut(..9), rest.split_off_first_mut(), rest.split_off_last_mut(), rest);
    let (mut other, mut count) = ([0; 7], 0);
    other.fill_with(|| { count += 1; count });
    v.swap_with_slice(&mut other);
    other[..1].clone_from_slice(&[8]);
    v.sort_unstable_by_key(|value| -value);
    show!(v, other.select_nth_unstable_by(3, i32::cmp).1, other.select_nth_unstable_by_key(0, |value| -value).1, [[1], [2]].connect(&0));
    show!(v.each_ref()[0], v.each_mut()[1], std::array::from_ref(&1), std::slice::Iter::<u8>::default().len(), v.into_iter().as_mut_slice());
    show!(b" a ".trim_ascii_start(), b" a ".trim_ascii_end(), b" a ".trim_ascii(), b"a\t\xFF'".escape_ascii().to_string(), std::ascii::escape_default(0).next_back());
    let range = std::range::RangeInclusive::from(1..=2);
    show!(&v[range], &"abcd"[range], range.contains(&2), range.is_empty(), all(range.iter().rev()), AsciiExt::to_ascii_uppercase("a"));
}

#[allow(deprecated)]
fn texts() {
    let text = "a é,𝄞,";
    show!(text.trim_left_matches('a'), text.trim_right_matches(','), " a ".trim_left(), " a ".trim_right(), all(text.rmatches(',')).1, all(text.rsplit_terminator(',')).1);
    show!(all("a\r\nb".lines_any()).1, all(text.split_ascii_whitespace()).1, text.floor_char_boundary(3), text.ceil_char_boundary(3), text.char_indices().offset());
    show!(all(text.encode_utf16()), "\n\"é".escape_debug().to_string(), text.escape_default().to_string(), all("é".escape_unicode()).1);
    show!(all(char::decode_utf16([0xD834, 0xDD1E, 0xD800, 97, 0xDC00]).map(|c| c.map_err(|error| error.unpaired_surrogate()))), String::from_utf16_lossy(&[0xD800, 97]));
    show!(all(b"a\xE2\x82b\xF0\x9F".utf8_chunks().map(|chunk| (chunk.valid(), chunk.invalid()))).1, String::from_utf8_lossy(b"a\xE2\x82b\xFF"));
    show!(std::str::from_utf8_mut(&mut [97, 0xFF]).map_err(|error| (error.valid_up_to(), error.error_len())), str::from_utf8_mut(&mut [97]));
    let mut owned = String::from(text);
    owned.retain(|c| c != 'é' && c != ',');
    show!(owned.as_mut_str().split_at_mut_checked(3), owned.split_at_mut_checked(1), owned.into_boxed_str().into_boxed_bytes(), char::MAX_LEN_UTF8);
    for c in ['a', 'É', '\n'] {
        show!(c.is_lowercase(), c.is_ascii_alphabetic(), c.is_ascii_alphanumeric(), c.is_ascii_uppercase(), c.is_ascii_graphic(), c.is_ascii_control(), c.encode_utf8(&mut [0; 4]));
    }
}

fn iterators() {
    use std::iter::*;
    let mut digits = "12ab".chars().peekable();
    show!(digits.next_if_eq(&'1'), digits.next_if_map(|c| c.to_digit(10).ok_or(c)), digits.next_if_map_mut(|c| { *c = 'z'; None::<u8> }), all(digits).1);
    show!((1..4).rfold(0, |a, b| a * 10 + b), (1..4).try_rfold(9u8, |a, b| a.checked_sub(b)), (1..4).is_sorted_by(|a, b| a < b), (1..4).is_sorted_by_key(|n| -n));
    show!((0..u64::MAX).max(), (3..=u128::MAX).min(), (0..usize::MAX / 2).chain(0..9).count(), (0..2).chain(5..5).last(), (5..9).enumerate().nth_back(1), repeat_with(|| 1).take(3).len());
    show!(Rev::<Copied<std::slice::Iter<u8>>>::default().next(), Chain::<Empty<u8>, Fuse<Enumerate<Empty<u8>>>>::default());
    let (a, b, c, d): (Vec<u8>, String, Vec<bool>, ()) = [(1, 'a', true, ()), (2, 'b', false, ())].into_iter().collect();
    show!(a, b, c, d, <[u8; 1]>::from((1,)), <[String; 0]>::default(), <[u8; 32]>::default().len());
}

fn main() {
    slices();
    texts();
    iterators();
}
