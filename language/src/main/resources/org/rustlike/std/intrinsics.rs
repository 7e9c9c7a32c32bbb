//! What the library cannot say in safe Rust. A function without a body is made by the back end.
//!
//! Nothing here is checked unless it says so: the caller keeps indexes in range, reads only what
//! it has filled, and gives out references for no longer than they are good.
//!
//! How values are held decides what is possible. A `&T` is the value itself, so it shows later
//! changes only inside a struct that has an `Interior` field. A struct with one field, a `Box` and
//! an `Option` of a struct or pointer have no object of their own. The back end knows these shapes:
//!
//! ```text
//! struct Box<T: ?Sized>(Ptr<T>);                      // built in: made by box_new, opened by *b, no Drop impl
//! struct Vec<T> { buf: Array<T>, len: usize }         // no Drop impl: the array drops what it holds
//! struct String { vec: Vec<u8> }
//! struct Cell<T: ?Sized> { mark: Interior, value: T } // set: *mutable(&self.value) = v
//! struct RefCell<T: ?Sized> { mark: Interior, borrows: isize, value: T }
//! struct RcBox<T: ?Sized> { mark: Interior, strong: usize, weak: usize, value: T }
//! struct Rc<T: ?Sized> { ptr: Ptr<RcBox<T>> }         // Weak: Option<Ptr<RcBox<T>>>
//! ```

// ---- Arrays of a length chosen at run time

/// Room for values, each place filled or empty. Dropping it drops the filled places, first to
/// last, so a container needs a `Drop` impl only if it wants another order.
pub struct Array<T>(());

/// An array of empty places. Places of a number type read as zero. Panics if it is too large.
pub const fn array_new<T>(capacity: usize) -> Array<T>;
/// An array without room, which allocates nothing.
pub const fn array_empty<T>() -> Array<T>;
pub const fn array_capacity<T>(array: &Array<T>) -> usize;
/// Changes the room, keeping the places that fit; those cut off must be empty.
pub fn array_resize<T>(array: &mut Array<T>, capacity: usize);
pub fn array_ref<'a, T>(array: &Array<T>, index: usize) -> &'a T;
pub fn array_mut<'a, T>(array: &Array<T>, index: usize) -> &'a mut T;
/// Moves a value out and leaves the place empty.
pub fn array_take<T>(array: &Array<T>, index: usize) -> T;
/// Fills an empty place. Nothing is dropped.
pub fn array_put<T>(array: &Array<T>, index: usize, value: T);
/// A view of some places, which may be empty ones as long as they are not read.
pub fn array_slice<'a, T>(array: &Array<T>, start: usize, len: usize) -> &'a [T];
pub fn array_slice_mut<'a, T>(array: &Array<T>, start: usize, len: usize) -> &'a mut [T];
/// A full array as a boxed slice, and back. Nothing is copied.
pub fn array_into_box<T>(array: Array<T>) -> Box<[T]>;
pub fn array_from_box<T>(boxed: Box<[T]>) -> Array<T>;
/// A full array of `N` places as `[T; N]`, and back. Nothing is copied.
pub fn array_into_fixed<T, const N: usize>(array: Array<T>) -> [T; N];
pub fn array_from_fixed<T, const N: usize>(fixed: [T; N]) -> Array<T>;

// ---- Slices. A `&str` is held as a `&[u8]` is: convert with `transmute`.

pub const fn slice_len<T>(slice: &[T]) -> usize;
pub const fn slice_ref<'a, T>(slice: &[T], index: usize) -> &'a T;
pub fn slice_mut<'a, T>(slice: &[T], index: usize) -> &'a mut T;
pub const fn slice_part<'a, T>(slice: &[T], start: usize, len: usize) -> &'a [T];
pub fn slice_part_mut<'a, T>(slice: &[T], start: usize, len: usize) -> &'a mut [T];
/// As `array_take` and `array_put`.
pub fn slice_take<T>(slice: &[T], index: usize) -> T;
pub fn slice_put<T>(slice: &[T], index: usize, value: T);
pub fn slice_swap<T>(slice: &[T], a: usize, b: usize);
/// Moves all of `from` to the start of `to`. They may overlap. Places left behind are empty.
pub fn slice_move<T>(from: &[T], to: &[T]);
/// Copies all of `from` to the start of `to`. They may overlap. `T` must be `Copy`.
pub fn slice_copy<T>(from: &[T], to: &[T]);
/// Fills every place with a copy of `value`. `T` must be `Copy`.
pub fn slice_fill<T>(slice: &[T], value: &T);
/// How far `part` starts after the start of `whole`, which it was cut from.
pub fn slice_offset<T>(whole: &[T], part: &[T]) -> usize;
/// A slice of `N` elements as an array. Copies, unless the slice is a whole array.
pub fn slice_as_fixed<'a, T, const N: usize>(slice: &[T]) -> &'a [T; N];
/// The same for changing them, without a copy.
pub fn slice_as_fixed_mut<'a, T, const N: usize>(slice: &mut [T]) -> &'a mut [T; N];
/// Copies of the places, as arrays of `N` or as one run. The length must be a multiple of `N`.
pub fn slice_grouped<T, const N: usize>(slice: &[T]) -> &[[T; N]];
pub fn slice_flattened<T, const N: usize>(slice: &[[T; N]]) -> &[T];
/// A slice of one element that shows `value`.
pub fn slice_of_one<T>(value: &T) -> &[T];
/// Sorts elements for which `is_integer` holds.
pub fn slice_sort<T>(slice: &mut [T]);
/// Compares elements for which `is_integer` holds. The lengths may differ.
pub fn slice_equal<T>(a: &[T], b: &[T]) -> bool;
/// Negative, zero or positive.
pub fn bytes_compare(a: &[u8], b: &[u8]) -> i32;
/// Where `needle` first or last occurs, or -1.
pub fn bytes_find(haystack: &[u8], needle: &[u8]) -> isize;
pub fn bytes_rfind(haystack: &[u8], needle: &[u8]) -> isize;
pub fn bytes_find_byte(haystack: &[u8], byte: u8) -> isize;
/// A well-mixed hash that depends on `hash_seed`.
pub fn bytes_hash(bytes: &[u8]) -> u64;
/// A random number that is the same throughout a context. No program may get to see it.
pub fn hash_seed() -> u64;
/// The two halves of the full product, combined by `^`.
pub fn hash_mix(a: u64, b: u64) -> u64;
/// The length of the longest prefix that is valid UTF-8.
pub fn utf8_valid_len(bytes: &[u8]) -> usize;
pub fn utf8_char_count(text: &str) -> usize;

// ---- Pointers

/// A field that makes its struct one shared object, which `mutable` may change through a `&`.
pub struct Interior;

/// A pointer that owns nothing and keeps its target's memory alive. It unsizes as `&mut T` does.
#[coerce_unsized]
pub struct Ptr<T: ?Sized>(());

impl<T: ?Sized> Clone for Ptr<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Ptr<T> {}

/// Moves a value to the heap.
pub fn ptr_new<T>(value: T) -> Ptr<T>;
/// Records that what `ptr_new` gave is released, for the heap's accounts. Drops nothing.
pub fn ptr_free<T: ?Sized>(ptr: Ptr<T>);
pub fn ptr_from_mut<T: ?Sized>(target: &mut T) -> Ptr<T>;
pub fn ptr_ref<'a, T: ?Sized>(ptr: Ptr<T>) -> &'a T;
pub fn ptr_mut<'a, T: ?Sized>(ptr: Ptr<T>) -> &'a mut T;
/// Sees a struct `S<Box<U>>`, whose last field is its parameter, as `S<U>`, for an unsized `U`.
/// This is how `Rc<str>`, `Rc<[T]>` and `Rc<dyn Trait>` are made from boxes.
pub fn ptr_unbox_last<A, B: ?Sized>(ptr: Ptr<A>) -> Ptr<B>;
pub fn box_new<T>(value: T) -> Box<T>;
pub fn box_leak<'a, T: ?Sized>(boxed: Box<T>) -> &'a mut T;
/// `mutable(&place)` is `&mut place`. The argument must be written so, and the place must lie
/// within a struct that has an `Interior` field.
pub fn mutable<'a, T: ?Sized>(place: &T) -> &'a mut T;
/// Gives a reference another lifetime.
pub const fn extend<'a, T: ?Sized>(target: &T) -> &'a T;
pub fn extend_mut<'a, T: ?Sized>(target: &mut T) -> &'a mut T;
/// Changes the type of a value between two that are held alike: `str` and `[u8]` behind any one
/// kind of pointer, a struct and its only field, `u32` and `char`, a type and itself.
pub const fn transmute<A, B>(value: A) -> B;
/// Coerces a pointer to one of a trait object. The caller knows that the target has the trait.
pub const fn unsize<A, B>(pointer: A) -> B;
/// Whether two references are to one struct, array or slice. Numbers compare by value.
pub fn same_object<T: ?Sized>(a: &T, b: &T) -> bool;
/// A number that stands for the target's address.
pub fn address<T: ?Sized>(target: &T) -> usize;

// ---- Ownership

pub const fn forget<T>(value: T);
pub const fn swap<T>(a: &mut T, b: &mut T);
pub const fn replace<T>(place: &mut T, value: T) -> T;
/// Moves a value out. The place must be filled by `write` or never used, or dropped, again.
pub fn read<T>(place: &mut T) -> T;
/// Fills a place that `read` emptied, or overwrites one without dropping it.
pub fn write<T>(place: &mut T, value: T);
/// Drops the value, which must never be used, or dropped, again.
pub fn drop_in_place<T: ?Sized>(place: &mut T);
/// A wrapper whose field is never dropped.
pub struct Undropped<T: ?Sized> {
    pub value: T,
}

// ---- Types. The answers are constants, and a branch that they rule out is never lowered.

/// Whether dropping a `T` runs any code. It does not for `String` or `Vec<u32>`.
pub const fn needs_drop<T: ?Sized>() -> bool;
/// What `mem::needs_drop` says.
pub const fn owns_resources<T: ?Sized>() -> bool;
/// Whether `T` is `Copy`. Its `clone` may still be the user's own.
pub const fn is_copy<T>() -> bool;
/// Whether `T` is a number, `bool` or `char`, so that a clone is a copy.
pub const fn is_primitive<T>() -> bool;
/// Whether `T` is `bool`, `char` or an integer of at most 64 bits.
pub const fn is_integer<T>() -> bool;
pub const fn same_type<A: ?Sized, B: ?Sized>() -> bool;
/// The size and alignment that rustc gives the type.
pub const fn size_of<T>() -> usize;
pub const fn align_of<T>() -> usize;
pub fn size_of_val<T: ?Sized>(value: &T) -> usize;
pub fn align_of_val<T: ?Sized>(value: &T) -> usize;
/// Whether a `&T` is held as the value itself. It is, unless the program takes pointers from such references.
pub const fn is_own_reference<T>() -> bool;
/// Whether the program has raw pointers.
pub const fn uses_pointers() -> bool;
pub const fn type_id<T: ?Sized>() -> u64;
pub const fn type_name<T: ?Sized>() -> &'static str;
/// An enum's discriminant; 0 for any other type.
pub const fn discriminant<T>(value: &T) -> isize;
/// What a trait object hides, which must be a `T`.
pub fn downcast_ref<D: ?Sized, T>(object: &D) -> &T;
pub fn downcast_mut<D: ?Sized, T>(object: &mut D) -> &mut T;
pub fn downcast_box<D: ?Sized, T>(object: Box<D>) -> Box<T>;

// ---- Integers of any type

pub const fn int_bits<T>() -> u32;
pub const fn int_is_signed<T>() -> bool;
pub const fn int_min<T>() -> T;
pub const fn int_max<T>() -> T;
pub const fn wrapping_add<T>(a: T, b: T) -> T;
pub const fn wrapping_sub<T>(a: T, b: T) -> T;
pub const fn wrapping_mul<T>(a: T, b: T) -> T;
/// The distance is taken modulo the type's width.
pub const fn wrapping_shl<T>(a: T, distance: u32) -> T;
pub const fn wrapping_shr<T>(a: T, distance: u32) -> T;
pub const fn rotate_left<T>(a: T, distance: u32) -> T;
pub const fn add_overflows<T>(a: T, b: T) -> bool;
pub const fn sub_overflows<T>(a: T, b: T) -> bool;
pub const fn mul_overflows<T>(a: T, b: T) -> bool;
pub const fn count_ones<T>(a: T) -> u32;
pub const fn leading_zeros<T>(a: T) -> u32;
pub const fn trailing_zeros<T>(a: T) -> u32;
pub const fn swap_bytes<T>(a: T) -> T;
pub const fn reverse_bits<T>(a: T) -> T;
/// Lower-case digits. Radix 10 gives those of the magnitude, any other those of the type's bits.
pub fn int_digits<T>(value: T, radix: u32) -> &'static str;

// ---- Floats of either type

/// The bits of an `f32` are the low 32.
pub const fn float_to_bits<T>(value: T) -> u64;
pub const fn float_from_bits<T>(bits: u64) -> T;
pub const fn float_abs<T>(x: T) -> T;
pub fn sqrt<T>(x: T) -> T;
pub fn cbrt<T>(x: T) -> T;
pub fn floor<T>(x: T) -> T;
pub fn ceil<T>(x: T) -> T;
pub fn trunc<T>(x: T) -> T;
/// Halves go away from zero.
pub fn round<T>(x: T) -> T;
pub fn round_ties_even<T>(x: T) -> T;
pub fn exp<T>(x: T) -> T;
pub fn exp_m1<T>(x: T) -> T;
pub fn ln<T>(x: T) -> T;
pub fn ln_1p<T>(x: T) -> T;
pub fn log2<T>(x: T) -> T;
pub fn log10<T>(x: T) -> T;
pub fn sin<T>(x: T) -> T;
pub fn cos<T>(x: T) -> T;
pub fn tan<T>(x: T) -> T;
pub fn asin<T>(x: T) -> T;
pub fn acos<T>(x: T) -> T;
pub fn atan<T>(x: T) -> T;
pub fn sinh<T>(x: T) -> T;
pub fn cosh<T>(x: T) -> T;
pub fn tanh<T>(x: T) -> T;
pub fn atan2<T>(y: T, x: T) -> T;
pub fn hypot<T>(x: T, y: T) -> T;
pub fn powf<T>(x: T, y: T) -> T;
pub fn mul_add<T>(x: T, a: T, b: T) -> T;
/// The magnitude of a finite number, as `{}` (1, 0.5) or `{:e}` (1e0, 5e-1) prints it: with
/// `precision` digits after the point, or if that is negative the fewest that read back the same.
pub fn float_decimal<T>(value: T, precision: isize) -> &'static str;
pub fn float_scientific<T>(value: T, precision: isize) -> &'static str;
/// Whether `str::parse` takes this text for a float, and the float if so.
pub fn is_float_text(text: &str) -> bool;
pub fn float_parse<T>(text: &str) -> T;

// ---- Unicode

pub fn char_is_alphabetic(c: char) -> bool;
pub fn char_is_numeric(c: char) -> bool;
pub fn char_is_lowercase(c: char) -> bool;
pub fn char_is_uppercase(c: char) -> bool;
/// Whether `{:?}` shows the character as it is; not so for controls, combining marks and the like.
pub fn char_is_printable(c: char) -> bool;
pub fn text_to_lowercase(text: &str) -> &'static str;
pub fn text_to_uppercase(text: &str) -> &'static str;

// ---- Ending

/// The place reported is that of the innermost call in the user's code.
pub const fn panic(message: &str) -> !;
/// The same, but the payload is a `String`.
pub const fn panic_formatted(message: &str) -> !;
/// `payload` is a `Box<dyn Any + Send>`. A `silent` panic runs no hook and prints nothing.
pub fn panic_with<P>(message: &str, payload: P, silent: bool) -> !;
/// End the run, as unsafe code has done what Rust does not allow, or what our values cannot mirror.
pub const fn undefined(what: &str) -> !;
pub const fn unsupported(what: &str) -> !;
/// Notes that the caller may leave a value invalid, so that a later fault is the program's and not ours.
pub const fn note_unchecked();
pub fn panicking() -> bool;
/// `panics(call(..))` catches a panic of the call, which becomes the current one.
pub fn panics(call: ()) -> bool;
/// What the current panic carries: 0 a `&'static str`, 1 a `String`, 2 a box.
pub fn panic_kind() -> u32;
/// Either of these ends the library's look at the current panic.
pub fn panic_message() -> &'static str;
pub fn panic_box<P>() -> P;
/// A line in the upper half and a column in the lower, with the file left for `place_file`.
pub fn panic_place() -> u64;
pub fn caller_place() -> u64;
pub fn place_file() -> &'static str;
/// While it is enabled, `run` is called for each panic, with that as the current one.
pub fn set_panic_hook(run: fn(), enabled: bool);
pub fn exit(status: i32) -> !;
pub fn abort() -> !;
/// Unwinds a script whose own `?` has failed. A host gets `error`, and `rlk` prints `report`.
pub fn end_script<E>(error: E, report: &str) -> !;
/// The number by which the system knows the process.
pub fn process_id() -> u32;
/// For 0, 1 and 2, the standard streams.
pub fn is_terminal(stream: u32) -> bool;

// ---- Threads

/// Calls `run` on a new thread, which owns the argument if the result is 0 and not an error number.
/// When the thread has ended, however that came about, both futexes are lowered by one and woken.
pub fn thread_start<A, F>(
    run: fn(A),
    argument: &A,
    number: u64,
    name: &str,
    stack: usize,
    own: &F,
    group: &F,
) -> isize;
pub fn thread_new_number() -> u64;
pub fn thread_number() -> u64;
pub fn thread_name() -> &'static str;
/// The running thread's own `T`, made by the function `F` when it is first wanted. `T` must have an
/// `Interior` field.
pub fn thread_static<F, T>(make: F) -> &'static T;
/// Has `run` called when this thread ends, before the functions that were given earlier.
pub fn thread_at_end(run: fn());
pub fn thread_yield();
pub fn spin_hint();
pub fn processor_count() -> usize;
/// Whether the context has ever had a second thread.
pub fn is_parallel() -> bool;
/// The argument is written `&place`, where the place is one of the first two fields that hold an
/// integer or `bool`, in a struct with an `Interior` field. All but `atomic_store_release` are `SeqCst`.
pub fn atomic_load<T>(word: &T) -> T;
pub fn atomic_store<T>(word: &T, value: T);
pub fn atomic_store_release<T>(word: &T, value: T);
/// These three give the value that was there. `atomic_add` wraps, and is only for 64 bits.
pub fn atomic_swap<T>(word: &T, value: T) -> T;
pub fn atomic_add<T>(word: &T, value: T) -> T;
pub fn atomic_compare_exchange<T>(word: &T, expected: T, value: T) -> T;
/// For a raw pointer that is the only field with data. The second replaces it, and gives true, if it
/// is still the very one that the first gave as `seen`.
pub fn atomic_load_pointer<P>(place: &P) -> P;
pub fn atomic_replace_pointer<P>(place: &P, seen: P, pointer: P) -> bool;
pub fn atomic_fence();
/// Sleeps if the struct's first number is `expected`, until it is woken. False if the time ran out.
pub fn futex_wait<F>(futex: &F, expected: usize, nanos: u64) -> bool;
pub fn futex_wake_one<F>(futex: &F);
pub fn futex_wake_all<F>(futex: &F);
/// The lock of standard input (0), output (1) or error (2). Its holder may take it again.
pub fn stream_lock(stream: u32);
pub fn stream_unlock(stream: u32);

// ---- The world. A negative result is an error number, negated, as Linux has them:
// 2 not found, 5 other, 9 bad handle, 13 refused, 17 exists, 18 on another device, 20 not a folder,
// 21 is a folder, 22 invalid, 39 folder not empty.

pub fn monotonic_nanos() -> u64;
pub fn unix_nanos() -> u64;
pub fn sleep_nanos(nanos: u64);
/// The back end buffers standard output, and flushes it when it must.
pub fn write_stdout(bytes: &[u8]);
pub fn write_stderr(bytes: &[u8]);
pub fn flush_stdout();
/// Reads what is there, waiting for one byte at least; 0 at the end.
pub fn read_stdin(buffer: &mut [u8]) -> isize;
/// The first argument is the program's name.
pub fn arg_count() -> usize;
pub fn arg(index: usize) -> &'static str;
/// Every variable that the context may see, as `name\0value\0`.
pub fn env_vars() -> &'static str;
pub fn env_set(name: &str, value: &str);
pub fn env_remove(name: &str);
/// Gives a handle. Flags: 1 read, 2 write, 4 append, 8 truncate, 16 create, 32 create new.
pub fn file_open(path: &str, flags: u32) -> isize;
pub fn file_close(handle: isize);
pub fn file_read(handle: isize, buffer: &mut [u8]) -> isize;
pub fn file_write(handle: isize, bytes: &[u8]) -> isize;
/// From 0 the start, 1 the current position or 2 the end; gives the new position.
pub fn file_seek(handle: isize, from: u32, offset: i64) -> i64;
/// Waits until the disk has the file, where the context has a way to.
pub fn file_sync(handle: isize) -> isize;
pub fn file_len(handle: isize) -> i64;
pub fn file_set_len(handle: isize, len: u64) -> isize;
/// 0 for a file, 1 for a folder, 2 for a symbolic link (if not followed), 3 for anything else.
pub fn path_kind(path: &str, follow_links: bool) -> isize;
pub fn path_len(path: &str) -> i64;
pub fn path_is_read_only(path: &str) -> i64;
/// Nanoseconds since 1970.
pub fn path_modified(path: &str) -> i64;
pub fn path_create_dir(path: &str) -> isize;
pub fn path_remove(path: &str, folder: bool) -> isize;
pub fn path_rename(from: &str, to: &str) -> isize;
pub fn set_current_dir(path: &str) -> isize;
/// These four leave their answer for `last_text`. A listing is `name\0` for each entry.
pub fn path_list(path: &str) -> isize;
pub fn path_canonical(path: &str) -> isize;
pub fn current_dir() -> isize;
pub fn temp_dir() -> isize;
pub fn last_text() -> &'static str;

// ---- Other languages

/// Does the named operation of `polyglot` on a `Value`, and converts the answer to `R`.
pub fn foreign<T, A, R>(operation: &str, target: &T, name: &str, operand: A) -> Result<R, String>;
