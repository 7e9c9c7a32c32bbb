//! A vector of structs, updated in place and thinned out.
mod harness;
use harness::Random;

struct Account {
    balance: i64,
    rate: i64,
    overdrafts: u32,
    open: bool,
}

fn work() -> u64 {
    let mut random = Random(3);
    let mut accounts = Vec::new();
    for month in 0..1000 {
        while accounts.len() < 20_000 {
            accounts.push(Account {
                balance: random.below(5000) as i64,
                rate: random.below(40) as i64 - 25,
                overdrafts: 0,
                open: true,
            });
        }
        for account in accounts.iter_mut() {
            account.balance += account.rate + month % 7;
            if account.balance < 0 {
                account.overdrafts += 1;
                account.open = account.overdrafts < 3;
            }
        }
        accounts.retain(|account| account.open);
    }
    accounts.iter().map(|account| account.balance).sum::<i64>() as u64
}

fn main() {
    harness::run(work);
}
