use std::sync::mpsc::{channel, sync_channel, TrySendError};
use std::thread;
use std::time::Duration;

struct Loud(u32);

impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

fn main() {
    let (tx, rx) = channel();
    println!("{:?} {:?}", rx.try_recv(), rx.recv_timeout(Duration::from_millis(2)));
    for n in 0..4 {
        tx.send(n).unwrap();
    }
    println!("{:?} {:?}", rx.recv(), rx.try_iter().collect::<Vec<_>>());
    println!("{tx:?} {rx:?}");
    drop(tx);
    println!("{:?} {} {}", rx.recv(), rx.try_recv().unwrap_err(), rx.recv_timeout(Duration::MAX).unwrap_err());

    let (tx, rx) = channel();
    (1..=3).for_each(|n| tx.send(Loud(n)).unwrap());
    drop(rx.recv());
    drop(rx);
    let refused = tx.send(Loud(4)).unwrap_err();
    println!("{refused:?}: {refused}");

    let (tx, rx) = sync_channel(1);
    println!("{:?} {:?}", tx.try_send('a'), tx.try_send('b'));
    let sender = thread::spawn(move || "cde".chars().try_for_each(|c| tx.send(c)));
    println!("{} {:?}", rx.into_iter().collect::<String>(), sender.join().unwrap());

    let (tx, rx) = sync_channel(0);
    println!("{}", matches!(tx.try_send(0), Err(TrySendError::Full(0))));
    let sender = thread::spawn(move || (1..).find_map(|n| tx.send(n).err()).unwrap().0);
    println!("{:?}", rx.iter().take(3).collect::<Vec<_>>());
    drop(rx);
    println!("{} came back", sender.join().unwrap());
}
