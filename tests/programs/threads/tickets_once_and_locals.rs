// Compare-exchange hands out each ticket once; one-time setup runs once; thread locals drop at thread exit.
use std::cell::RefCell;
use std::sync::atomic::{AtomicU32, AtomicUsize, Ordering::*};
use std::sync::{Mutex, Once, OnceLock};
use std::thread;

static REMAINING: AtomicU32 = AtomicU32::new(2000);
static SETUPS: AtomicUsize = AtomicUsize::new(0);
static FLUSHED: Mutex<Vec<Vec<u32>>> = Mutex::new(Vec::new());
static PRICE: OnceLock<u32> = OnceLock::new();
static OPEN: Once = Once::new();

struct Wallet(Vec<u32>);

impl Drop for Wallet {
    fn drop(&mut self) {
        FLUSHED.lock().unwrap().push(std::mem::take(&mut self.0));
    }
}

thread_local!(static WALLET: RefCell<Wallet> = RefCell::new(Wallet(Vec::new())));

fn take_ticket() -> Option<u32> {
    let mut seen = REMAINING.load(Relaxed);
    loop {
        match REMAINING.compare_exchange_weak(seen, seen.checked_sub(1)?, AcqRel, Relaxed) {
            Ok(ticket) => return Some(ticket),
            Err(now) => seen = now,
        }
    }
}

fn buyer() -> u32 {
    OPEN.call_once(|| println!("opened"));
    let price = PRICE.get_or_init(|| 3 + SETUPS.fetch_add(1, SeqCst) as u32);
    while let Some(ticket) = take_ticket() {
        WALLET.with_borrow_mut(|w| w.0.push(ticket));
    }
    WALLET.with(|w| w.borrow().0.len() as u32 * price)
}

fn main() {
    println!("{:?} {}", PRICE.get(), OPEN.is_completed());
    let buyers = [(); 4].map(|_| thread::spawn(buyer));
    println!("spent {}", buyers.map(|b| b.join().unwrap()).iter().sum::<u32>());
    let wallets = FLUSHED.lock().unwrap();
    let mut all = wallets.concat();
    all.sort_unstable();
    println!("{} wallets, each ticket once: {}", wallets.len(), all.into_iter().eq(1..=2000));
    println!("{SETUPS:?} {:?} {:?}", PRICE.set(9), REMAINING.compare_exchange(1, 5, SeqCst, SeqCst));
}
//@ leaks
