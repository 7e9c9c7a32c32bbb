run(() => {
  const random = new Random(10);
  let total = 0;
  for (let i = 0; i < 10; i++) {
    const players = Array.from({ length: 50000 }, (_, id) => ({ id, score: random.below(100000), age: random.below(60) }));
    players.sort((a, b) => a.score - b.score || a.id - b.id);
    total += players[1000].id;
    players.sort((a, b) => b.age - a.age || a.id - b.id);
    total += players[2000].id;
    total += new Int32Array(players.map(player => player.score)).sort()[3000];
  }
  return total;
});
