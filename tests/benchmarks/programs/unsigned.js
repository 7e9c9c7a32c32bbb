function chainLength(n) {
  let length = 1;
  while (n !== 1) {
    const half = Math.floor(n / 2);
    n = half * 2 === n ? half : 3 * n + 1;
    length++;
  }
  return length;
}

run(() => {
  let total = 0;
  for (let start = 1; start < 300000; start++) total += chainLength(start);
  let hash = 1;
  for (let i = 0; i < 20000000; i++) {
    const mixed = Math.imul(hash ^ i, 16777619);
    hash = (mixed << 5 | mixed >>> 27) ^ (hash >>> 7);
  }
  return total + (hash >>> 0);
});
