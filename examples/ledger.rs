//! Reads transfers between accounts, one a line, and reports balances and monthly spending.
//!
//!     rlk examples/ledger.rs < examples/ledger.in

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fmt::{self, Display, Formatter};
use std::io::{self, BufRead};
use std::iter::Sum;
use std::ops::{AddAssign, Neg};
use std::process::ExitCode;
use std::str::FromStr;

/// An amount in cents, so that sums are exact.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Money(i64);

impl FromStr for Money {
    type Err = Problem;

    fn from_str(text: &str) -> Result<Money, Problem> {
        let (whole, cents) = text.split_once('.').unwrap_or((text, "00"));
        match (whole.parse::<u32>(), cents.parse::<u8>()) {
            (Ok(whole), Ok(fraction)) if cents.len() == 2 => {
                Ok(Money(i64::from(whole) * 100 + i64::from(fraction)))
            }
            _ => Err(Problem::Amount(text.to_string())),
        }
    }
}

impl Display for Money {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad_integral(self.0 >= 0, "", &format!("{}.{:02}", self.0.abs() / 100, self.0.abs() % 100))
    }
}

impl AddAssign for Money {
    fn add_assign(&mut self, other: Money) {
        self.0 += other.0;
    }
}

impl Neg for Money {
    type Output = Money;

    fn neg(self) -> Money {
        Money(-self.0)
    }
}

impl Sum for Money {
    fn sum<I: Iterator<Item = Money>>(amounts: I) -> Money {
        Money(amounts.map(|amount| amount.0).sum())
    }
}

#[derive(Debug, PartialEq)]
enum Problem {
    Fields(usize),
    Date(String),
    Amount(String),
}

impl Display for Problem {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Problem::Fields(count) => write!(f, "expected date, from, to and amount, found {count} fields"),
            Problem::Date(text) => write!(f, "{text:?} is not a date like 2024-01-31"),
            Problem::Amount(text) => write!(f, "{text:?} is not an amount like 12.50"),
        }
    }
}

struct Transfer {
    month: String,
    from: String,
    to: String,
    amount: Money,
}

impl FromStr for Transfer {
    type Err = Problem;

    fn from_str(line: &str) -> Result<Transfer, Problem> {
        let fields: Vec<&str> = line.split(',').map(str::trim).collect();
        let [date, from, to, amount] = fields[..] else { return Err(Problem::Fields(fields.len())) };
        let month = date.get(..7).filter(|_| date.len() == 10).ok_or_else(|| Problem::Date(date.into()))?;
        Ok(Transfer { month: month.into(), from: from.into(), to: to.into(), amount: amount.parse()? })
    }
}

fn print_balances(transfers: &[Transfer]) {
    let mut balances: BTreeMap<&str, Money> = BTreeMap::new();
    for transfer in transfers {
        *balances.entry(&transfer.from).or_default() += -transfer.amount;
        *balances.entry(&transfer.to).or_default() += transfer.amount;
    }
    for (account, balance) in balances {
        println!("{account:.<20}{balance:.>10}");
    }
}

fn print_spending(transfers: &[Transfer]) {
    let months: BTreeSet<&str> = transfers.iter().map(|transfer| transfer.month.as_str()).collect();
    let mut spending: HashMap<&str, HashMap<&str, Money>> = HashMap::new();
    for transfer in transfers {
        if let Some(category) = transfer.to.strip_prefix("expenses:") {
            *spending.entry(category).or_default().entry(&transfer.month).or_default() += transfer.amount;
        }
    }
    let mut rows: Vec<_> = spending.into_iter().collect();
    rows.sort_by_key(|(category, by_month)| (-by_month.values().copied().sum::<Money>(), *category));

    println!("{:10}{}", "", months.iter().map(|month| format!("{month:>10}")).collect::<String>());
    for (category, by_month) in rows {
        print!("{category:10}");
        for month in &months {
            print!("{:10}", by_month.get(month).copied().unwrap_or_default());
        }
        println!();
    }
}

fn main() -> ExitCode {
    let mut transfers = Vec::new();
    for (index, line) in io::stdin().lock().lines().map_while(Result::ok).enumerate() {
        if line.trim().is_empty() || line.starts_with('#') {
            continue;
        }
        match line.parse() {
            Ok(transfer) => transfers.push(transfer),
            Err(problem) => {
                eprintln!("line {}: {problem}", index + 1);
                return ExitCode::FAILURE;
            }
        }
    }
    print_balances(&transfers);
    println!();
    print_spending(&transfers);
    ExitCode::SUCCESS
}

#[test]
fn amounts_have_two_decimals_or_none() {
    assert_eq!("12.50".parse(), Ok(Money(1250)));
    assert_eq!("12".parse(), Ok(Money(1200)));
    assert_eq!("12.5".parse::<Money>(), Err(Problem::Amount("12.5".into())));
}
