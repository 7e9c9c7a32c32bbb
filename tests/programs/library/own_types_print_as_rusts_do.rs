// What `{:?}` shows of the library's iterators, entries, streams and errors.
use std::collections::*;
use std::io::{self, BufRead, Read};
use std::path::Path;

macro_rules! show {
    ($($value:expr),+ $(,)?) => { $(println!("{:?}", $value);)+ };
}

fn iterators() {
    use std::iter::*;
    let v = [1, 2, 3];
    show!(empty::<u8>(), once(1), once_with(|| 1), repeat(1), repeat_n(1, 2), repeat_n(1, 0), repeat_with(|| 1));
    show!(from_fn(|| Some(1)), successors(Some(1), |_| None), (0..2).zip(3..5), (0..2).chain(3..5), (0..2).cycle());
    show!((0..2).map_while(Some), (0..2).scan(7, |_, n| Some(n)), (0..2).flat_map(|n| 0..n), [0..1].into_iter().flatten());
    show!((0..9).step_by(2), v.iter().step_by(2), (0..9).peekable(), (0..9).fuse(), v.iter().copied(), v.iter().cloned().rev());
    show!((0..9).skip(1).take(2).enumerate(), (0..9).filter_map(Some).inspect(|_| ()).skip_while(|_| true).take_while(|_| true));
    show!(Some(1).iter(), Some(1).iter_mut(), Some(1).into_iter(), Ok::<u8, ()>(1).iter(), Ok::<u8, ()>(1).iter_mut(), Ok::<u8, ()>(1).into_iter());
    let mut used = once_with(|| 1);
    used.next();
    let mut opened = (1..4).flat_map(|n| 0..n + 1);
    opened.next();
    show!(used, opened, v.into_iter());
}

fn slices() {
    let mut v = vec![1, 2, 3, 4, 5];
    show!(v.windows(2), v.array_windows::<2>(), v.chunks(2), v.chunks_exact(2), v.rchunks(2), v.rchunks_exact(2));
    show!(v.split(|_| true), v.rsplit(|_| true), v.splitn(2, |_| true), v.rsplitn(2, |_| true), v.split_inclusive(|_| true));
    show!(v.split_mut(|_| true), v.rsplit_mut(|_| true), v.splitn_mut(2, |_| true), v.rsplitn_mut(2, |_| true), v.split_inclusive_mut(|_| true));
    show!(v.chunk_by(|_, _| true), v.chunk_by_mut(|_, _| true), b"a\n".escape_ascii(), std::ascii::escape_default(b'\n'));
    let mut spent = v.split(|_| false);
    spent.next();
    show!(spent, v.drain(..1), v.splice(..1, [9]), v.extract_if(1..3, |_| false));
}

fn texts() {
    let text = "a b";
    show!(text.chars(), text.char_indices(), text.bytes(), text.encode_utf16(), String::from(text).drain(..2));
    show!('a'.to_uppercase(), 'ß'.to_uppercase(), 'A'.to_lowercase(), 'a'.escape_unicode(), b"a\xFFb".utf8_chunks(), b"a\xFFb".utf8_chunks().next());
    show!(char::decode_utf16([0xD800]), char::decode_utf16([0xD800]).next());
    let path = Path::new("/a/../b");
    show!(path.components(), path.iter(), path.ancestors(), path.display(), path.as_os_str().display(), std::env::split_paths("a:b"));
}

fn collections() {
    let mut hash = HashMap::from([(1, 'a')]);
    show!(hash.iter(), hash.iter_mut(), hash.values_mut(), hash.clone().into_iter(), hash.clone().into_keys(), hash.clone().into_values());
    show!(hash.entry(1), hash.entry(2), hash.extract_if(|_, _| false), hash.drain());
    let mut set = HashSet::from([1]);
    show!(set.clone().into_iter(), set.extract_if(|_| false), set.drain());
    let mut tree = BTreeMap::from([(1, 'a'), (2, 'b')]);
    show!(tree.iter_mut(), tree.values_mut(), tree.range_mut(2..), tree.clone().into_iter(), tree.clone().into_keys(), tree.clone().into_values());
    show!(tree.entry(1), tree.entry(3), tree.extract_if(.., |_, _| false));
    let mut a = BTreeSet::from([1, 2]);
    show!(a.iter(), a.extract_if(.., |_| false));
    let mut deque = VecDeque::from([1, 2]);
    deque.push_front(0);
    show!(deque.iter(), deque.iter_mut(), deque.clone().into_iter());
    let mut list = LinkedList::from([1, 2]);
    show!(list.iter(), list.iter_mut(), list.clone().into_iter(), list.extract_if(|_| false));
    let mut heap = BinaryHeap::from([1, 2]);
    show!(heap.iter(), heap.peek_mut(), heap.clone().into_iter(), heap.drain());
    show!(Vec::<u8>::new().try_reserve(usize::MAX), Vec::<u8>::new().try_reserve_exact(1 << 62));
}

fn streams() {
    let bytes = &b"ab"[..];
    show!(io::BufReader::new(bytes), io::BufWriter::new(vec![1u8]), io::LineWriter::new(vec![1u8]), io::repeat(1), io::empty(), io::sink());
    show!(bytes.bytes(), bytes.lines(), BufRead::split(bytes, 0), bytes.chain(bytes), bytes.take(1), io::IoSlice::new(bytes));
    show!(io::stdin(), io::stdout(), io::stderr(), io::stdout().lock(), io::Error::from_raw_os_error(110), io::Error::from_raw_os_error(9999));
}

fn others() {
    use std::time::*;
    show!(std::process::ExitCode::from(3), UNIX_EPOCH - Duration::from_millis(1500), Duration::try_from_secs_f32(-1.0), Duration::try_from_secs_f64(f64::NAN));
    show!(std::alloc::Layout::new::<u32>(), std::alloc::Layout::from_size_align(1, 3), std::backtrace::Backtrace::disabled());
    show!("1".parse::<std::net::IpAddr>(), "1".parse::<std::net::SocketAddrV6>(), std::env::join_paths(["a:b"]));
    use std::ffi::*;
    show!(CString::new("a\0"), CString::new(b"\xFF\n'\"".to_vec()).unwrap().into_string(), CString::from_vec_with_nul(vec![0, 0]), CString::from_vec_with_nul(vec![]));
    show!(CStr::from_bytes_until_nul(b"a"), std::mem::ManuallyDrop::new(1), std::range::RangeInclusive::from(1..=2), std::range::RangeInclusive::from(1..=2).iter());
    println!("{}", format!("{:?}", std::any::TypeId::of::<u8>()).starts_with("TypeId(0x"));
    println!("{}", format!("{:?}", Instant::now()).starts_with("Instant { tv_sec: "));
}

fn main() {
    iterators();
    slices();
    texts();
    collections();
    streams();
    others();
}
