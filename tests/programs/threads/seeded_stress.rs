// Threads do a seeded mix of operations whose totals do not depend on their order. An argument gives another seed.
use std::cell::Cell;
use std::collections::HashMap;
use std::panic::{catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicU16, AtomicU64, Ordering::Relaxed};
use std::sync::{mpsc, Arc, Barrier, LazyLock, Mutex, RwLock};
use std::thread;

const THREADS: u64 = 4;
const PRIMES: [u64; 4] = [2, 3, 5, 7];

static COUNTER: AtomicU64 = AtomicU64::new(0);
static NARROW: AtomicU16 = AtomicU16::new(0);
static STARTS: AtomicU64 = AtomicU64::new(0);
static SQUARES: LazyLock<[u64; 64]> = LazyLock::new(|| {
    STARTS.fetch_add(1, Relaxed);
    std::array::from_fn(|n| (n * n) as u64)
});

thread_local!(static OWN: Cell<u64> = Cell::new(0));

trait Step: Send + Sync {
    fn apply(&self, n: u64) -> u64;
}

struct Times<const N: u64>;

impl<const N: u64> Step for Times<N> {
    fn apply(&self, n: u64) -> u64 {
        n % 1000 * N
    }
}

struct Shared {
    tally: Mutex<HashMap<u64, u64>>,
    pair: RwLock<(u64, u64)>,
    steps: Vec<Arc<dyn Step>>,
    start: Barrier,
}

fn work(mut random: u64, rounds: u64, shared: &Shared, queue: mpsc::Sender<String>, narrow: mpsc::SyncSender<u64>) -> u64 {
    shared.start.wait();
    for _ in 0..rounds {
        random = random.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        let n = random >> 40;
        let step = &shared.steps[(n % 7) as usize];
        match (random >> 33) % 9 {
            0 => drop(COUNTER.fetch_add(n, Relaxed)),
            1 => drop(NARROW.fetch_add(n as u16, Relaxed)),
            2 => *shared.tally.lock().unwrap().entry(n % 16).or_default() += n,
            3 => {
                let mut pair = shared.pair.write().unwrap();
                pair.0 += n;
                pair.1 += n;
            }
            4 => assert!(shared.pair.read().is_ok_and(|pair| pair.0 == pair.1)),
            5 => queue.send(n.to_string()).unwrap(),
            6 => narrow.send(SQUARES[n as usize % 64] + PRIMES[n as usize % 4]).unwrap(),
            7 => OWN.set(OWN.get() + Arc::downgrade(step).upgrade().unwrap().apply(n)),
            _ if n % 64 == 0 => {
                let caught = catch_unwind(|| resume_unwind(Box::new(n))).unwrap_err();
                OWN.set(OWN.get() + *caught.downcast::<u64>().unwrap());
            }
            _ => {}
        }
    }
    OWN.get()
}

fn main() {
    let mut numbers = std::env::args().skip(1).map(|text| text.parse::<u64>().unwrap());
    let (seed, rounds) = (numbers.next().unwrap_or(1), numbers.next().unwrap_or(1500));
    let shared = Shared {
        tally: Mutex::default(),
        pair: RwLock::default(),
        steps: vec![
            Arc::new(Times::<1>),
            Arc::new(Times::<2>),
            Arc::new(Times::<3>),
            Arc::new(Times::<4>),
            Arc::new(Times::<5>),
            Arc::new(Times::<6>),
            Arc::new(Times::<7>),
        ],
        start: Barrier::new(THREADS as usize),
    };
    let (queue, texts) = mpsc::channel::<String>();
    let (narrow, squares) = mpsc::sync_channel(seed as usize % 3);
    thread::scope(|s| {
        let shared = &shared;
        let workers: Vec<_> = (0..THREADS)
            .map(move |index| {
                let (queue, narrow) = (queue.clone(), narrow.clone());
                s.spawn(move || work(seed * THREADS + index, rounds, shared, queue, narrow))
            })
            .collect();
        let reader = s.spawn(move || texts.iter().map(|text| text.parse::<u64>().unwrap()).sum::<u64>());
        println!("{} {}", squares.iter().sum::<u64>(), reader.join().unwrap());
        println!("{:?}", workers.into_iter().map(|worker| worker.join().unwrap()).collect::<Vec<_>>());
    });
    println!("{COUNTER:?} {NARROW:?} {STARTS:?} {:?}", shared.pair);
    println!("{}", shared.tally.lock().unwrap().iter().map(|(key, sum)| key * sum).sum::<u64>());
    println!("{:?}", shared.steps.iter().map(|step| (Arc::strong_count(step), Arc::weak_count(step))).max());
}
