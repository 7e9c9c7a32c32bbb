run(() => {
  const random = new Random(8);
  const words = Array.from({ length: 20000 }, (_, n) => `word${n}`);
  const counts = new Map();
  for (let i = 0; i < 1000000; i++) {
    const word = words[random.below(20000)];
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const latest = new Map();
  let total = 0;
  for (const count of counts.values()) total += count * count;
  for (let step = 0; step < 1500000; step++) {
    const key = random.below(100000) * 1021;
    const before = latest.get(key);
    if (before !== undefined && before % 4 === 0) {
      total += before;
      latest.delete(key);
    } else {
      latest.set(key, step);
    }
  }
  return total;
});
