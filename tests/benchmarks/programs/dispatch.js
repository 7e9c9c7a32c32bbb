class Square { constructor(a) { this.a = a; } area() { return this.a * this.a; } }
class Circle { constructor(a) { this.a = a; } area() { return 3.25 * this.a * this.a; } }
class Rectangle { constructor(a, b) { this.a = a; this.b = b; } area() { return this.a * this.b; } }
class Triangle { constructor(a, b) { this.a = a; this.b = b; } area() { return 0.5 * this.a * this.b; } }

run(() => {
  const random = new Random(5);
  const makers = [a => new Square(a), a => new Circle(a), a => new Rectangle(a, 2), a => new Triangle(a, 3)];
  const shapes = Array.from({ length: 1000 }, () => {
    const size = random.below(10);
    return makers[random.below(4)](size);
  });
  let total = 0;
  for (let i = 0; i < 25000; i++) {
    for (const shape of shapes) total += shape.area();
  }
  return Math.floor(total);
});
