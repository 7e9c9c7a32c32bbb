// Put before each program, after a definition of ROUNDS.
function run(work) {
  for (let round = 0; round < ROUNDS; round++) {
    const start = Date.now();
    const checksum = work();
    console.error(`round ${(Date.now() - start) / 1000} ${checksum}`);
  }
}

class Random {
  constructor(seed) { this.state = seed; }
  below(limit) {
    this.state = this.state * 48271 % 2147483647;
    return this.state % limit;
  }
}
