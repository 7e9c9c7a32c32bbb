class Vec3 {
  constructor(x, y, z) { this.x = x; this.y = y; this.z = z; }
  dot(other) { return this.x * other.x + this.y * other.y + this.z * other.z; }
  add(other) { return new Vec3(this.x + other.x, this.y + other.y, this.z + other.z); }
  sub(other) { return new Vec3(this.x - other.x, this.y - other.y, this.z - other.z); }
  mul(factor) { return new Vec3(this.x * factor, this.y * factor, this.z * factor); }
}

function step(bodies) {
  for (const body of bodies) {
    let pull = new Vec3(0, 0, 0);
    for (const other of bodies) {
      const apart = other.position.sub(body.position);
      const squared = apart.dot(apart) + 1;
      pull = pull.add(apart.mul(1 / (squared * Math.sqrt(squared))));
    }
    body.velocity = body.velocity.add(pull.mul(0.01));
  }
  for (const body of bodies) body.position = body.position.add(body.velocity.mul(0.01));
}

run(() => {
  const random = new Random(2);
  const bodies = Array.from({ length: 100 }, () => (
    { position: new Vec3(random.below(100), random.below(100), random.below(100)), velocity: new Vec3(0, 0, 0) }));
  for (let i = 0; i < 2500; i++) step(bodies);
  return Math.floor(bodies.reduce((sum, body) => sum + body.position.dot(body.position), 0));
});
