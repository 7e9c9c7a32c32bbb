// Cells, options, bounds, layouts, durations, errors and the other types that hold one thing.

macro_rules! show {
    ($($value:expr),+ $(,)?) => {{ $(print!("{:?}; ", $value);)+ println!(); }};
}

use std::alloc::Layout;
use std::any::{type_name, type_name_of_val, Any, TypeId};
use std::backtrace::{Backtrace, BacktraceStatus};
use std::borrow::Cow;
use std::cell::{Cell, LazyCell, Ref, RefCell};
use std::error::Error;
use std::ops::{ControlFlow, RangeBounds};
use std::sync::atomic::{AtomicU8, Ordering::SeqCst};
use std::sync::{Arc, Mutex, Once, RwLock};
use std::time::{Duration, Instant, UNIX_EPOCH};
use std::{fmt, hint, mem, rc::Rc};

thread_local!(static NAMES: RefCell<Vec<u8>> = RefCell::new(Vec::new()));

fn cells() {
    let (cell, shared, mut lazy) = (Cell::new(1), RefCell::new((1, 2)), LazyCell::new(|| 5));
    cell.update(|n| n + 1);
    show!(cell, shared.replace_with(|pair| (pair.1, 3)), Ref::map_split(shared.borrow(), |pair| (&pair.0, &pair.1)), LazyCell::get(&lazy));
    *LazyCell::force_mut(&mut lazy) += 1;
    *lazy += 1;
    show!(LazyCell::force(&lazy), LazyCell::get_mut(&mut lazy), *LazyCell::<u8>::default(), Rc::unwrap_or_clone(Rc::new(1)));
    let (mut numbers, mut text) = (Rc::<[u8]>::from([1, 2]), Rc::<str>::from("a"));
    let before = (numbers.clone(), text.clone());
    Rc::make_mut(&mut numbers).reverse();
    Rc::make_mut(&mut text).make_ascii_uppercase();
    show!(before, numbers, text);
    let n = AtomicU8::new(0);
    n.store(5, SeqCst);
    show!(n.fetch_max(9, SeqCst), n.fetch_min(7, SeqCst), n.fetch_and(6, SeqCst), n.fetch_or(1, SeqCst), n.fetch_xor(2, SeqCst), n.fetch_sub(1, SeqCst));
    show!(n.compare_exchange(4, 8, SeqCst, SeqCst), n.compare_exchange_weak(0, 1, SeqCst, SeqCst), n.fetch_update(SeqCst, SeqCst, |n| n.checked_sub(9)));
    let (mutex, lock) = (Mutex::new(1), RwLock::new(2));
    show!(mutex.try_lock().is_ok(), mutex.is_poisoned(), lock.try_read().is_ok(), Once::new().is_completed());
    NAMES.with_borrow_mut(|names| names.push(1));
    show!(NAMES.with_borrow(Vec::len), NAMES.take());
}

#[allow(deprecated)]
fn choices() {
    let (mut name, order) = (Some(String::from("a")), 1.cmp(&2));
    show!(order.is_eq(), order.is_ne(), order.is_lt(), order.is_gt(), order.is_ge(), name.as_deref_mut(), name.take_if(|name| name == "a"));
    show!(name.as_ref().is_none_or(String::is_empty), name.get_or_insert_default(), Ok::<_, ()>(&mut 1).copied(), Ok::<u8, ()>(1).is_ok_and(|n| n > 1));
    show!(Err::<(), u8>(2).inspect_err(|n| print!("{n} ")).expect_err("an error"), (1..=2).start(), (1..=2).end(), (1..).start_bound(), (..=2).end_bound());
    let flow = ControlFlow::<u8, u8>::Break(1);
    show!(flow.is_break(), flow.is_continue(), flow.map_break(|n| n + 1).break_value(), flow.map_continue(|n| n + 1).continue_value());
    show!(1u8.type_id() == TypeId::of::<u8>(), type_name::<Option<u8>>(), type_name_of_val(&1.0), mem::align_of::<u16>(), mem::min_align_of::<u64>(), mem::needs_drop::<String>());
    show!(mem::discriminant(&Some(1)), mem::ManuallyDrop::new(1).max(mem::ManuallyDrop::default()), hint::select_unpredictable(true, 1, 2), hint::spin_loop(), hint::cold_path());
    let error: Box<dyn Error> = Cow::from("gone").into();
    show!(error.cause().is_none(), fmt::Error.description().is_empty(), Arc::<dyn Error>::from(error).source().is_none());
    show!(Cow::from("a") + Cow::from("b"), Box::<str>::from(Cow::from("c")), Arc::<str>::from(Cow::from("d")), Rc::<[u8]>::from(Rc::<str>::from("e")));
    std::env::set_var("RUST_LIB_BACKTRACE", "0");
    show!(Backtrace::capture().status(), Backtrace::force_capture().status() != BacktraceStatus::Disabled, Backtrace::disabled().to_string());
}

#[allow(deprecated)]
fn formatting() {
    let flags = fmt::from_fn(|f| {
        let seen = [f.sign_plus(), f.sign_minus(), f.sign_aware_zero_pad(), f.flags() != 0];
        f.debug_set().entries(seen).finish()?;
        f.pad_integral(false, "x", "1")
    });
    println!("{}", fmt::format(format_args!("{flags:+06} {flags:-}")));
}

fn layouts() {
    let odd = Layout::from_size_align(5, 4).unwrap();
    show!(odd.size(), odd.align(), odd.align_to(16), odd.align_to(3), odd.pad_to_align(), odd.repeat(3), odd.repeat(0), odd.repeat_packed(3));
    show!(odd.extend(Layout::new::<u64>()), odd.extend_packed(Layout::new::<u64>()), Layout::array::<u16>(3), Layout::array::<u16>(usize::MAX / 4 + 1));
}

fn durations() {
    let long = Duration::from_hours(1) + Duration::from_mins(2) + Duration::from_secs(3) + Duration::from_micros(4005) + Duration::from_nanos_u128(6);
    show!(long.is_zero(), long.as_secs(), long.as_millis(), long.as_micros(), long.as_secs_f64(), long.as_secs_f32(), long.subsec_millis(), long.subsec_micros(), long.subsec_nanos());
    show!(long.mul_f64(1.5), long.mul_f32(0.5), long.div_f64(3.0), long.div_f32(4.0), long.div_duration_f64(long / 7), long.div_duration_f32(long / 7), Duration::from_secs_f32(2.7));
    for secs in [-0.0, 4.9e-10, 5.1e-10, 0.9765625e-3, 2.9296875e-3, 0.999_999_999_9, 1.5e-9, 2.5e-9, 1.8e19, 2e19] {
        show!(Duration::try_from_secs_f64(secs).map_err(|error| error.to_string()));
    }
    let start = Instant::now();
    std::thread::sleep(Duration::from_millis(1));
    show!(start.elapsed() >= Duration::from_millis(1), (start + long).duration_since(start), start.saturating_duration_since(start + long), start.checked_duration_since(start + long));
    show!(UNIX_EPOCH.duration_since(UNIX_EPOCH + long).unwrap_err().duration());
}

fn main() {
    cells();
    choices();
    formatting();
    layouts();
    durations();
}
