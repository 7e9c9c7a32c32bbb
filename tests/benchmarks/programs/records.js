run(() => {
  const random = new Random(3);
  let accounts = [];
  for (let month = 0; month < 1000; month++) {
    while (accounts.length < 20000) {
      accounts.push({ balance: random.below(5000), rate: random.below(40) - 25, overdrafts: 0, open: true });
    }
    for (const account of accounts) {
      account.balance += account.rate + month % 7;
      if (account.balance < 0) account.open = ++account.overdrafts < 3;
    }
    accounts = accounts.filter(account => account.open);
  }
  return accounts.reduce((sum, account) => sum + account.balance, 0);
});
