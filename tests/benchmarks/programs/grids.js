function multiply(a, b) {
  const n = a.length;
  const product = Array.from({ length: n }, () => new Float64Array(n));
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let k = 0; k < n; k++) sum += a[i][k] * b[k][j];
      product[i][j] = sum;
    }
  }
  return product;
}

function commonLength(a, b) {
  const table = Array.from({ length: a.length + 1 }, () => new Int32Array(b.length + 1));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      table[i][j] = a[i - 1] === b[j - 1] ? table[i - 1][j - 1] + 1 : Math.max(table[i - 1][j], table[i][j - 1]);
    }
  }
  return table[a.length][b.length];
}

run(() => {
  const random = new Random(1);
  const matrix = Array.from({ length: 350 }, () => Float64Array.from({ length: 350 }, () => random.below(10)));
  const letters = Uint8Array.from({ length: 6000 }, () => random.below(4));
  return multiply(matrix, matrix)[100][200] + commonLength(letters.subarray(0, 3000), letters.subarray(3000));
});
