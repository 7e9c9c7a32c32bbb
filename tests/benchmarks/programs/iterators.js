run(() => {
  const random = new Random(6);
  const values = Array.from({ length: 10000 }, () => random.below(1000));
  const n = values.length;
  let total = 0;
  for (let offset = 0; offset < 1500; offset++) {
    for (const value of values) if (value % 16 !== 0) total += value * value + offset;
    let most = 0;
    for (let i = 0; i < n; i++) most = Math.max(most, values[i] * values[n - 1 - i]);
    total += most;
    for (let i = 1; i < n; i++) if (values[i - 1] + offset < values[i]) total++;
    const picked = [];
    for (let i = 1; i < n; i += 2) picked.push(i + values[i]);
    total += picked.reduce((sum, value) => sum + value, 0);
    for (let i = 0; i < 100; i++) for (let j = 0; j < i; j++) total += i * j;
  }
  return total;
});
