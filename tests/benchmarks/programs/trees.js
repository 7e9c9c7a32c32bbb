const NUMBER = 0, VARIABLE = 1, ADD = 2, MULTIPLY = 3, DOUBLE = 4;
const node = (kind, n, a, b) => ({ kind, n, a, b });

function build(random, depth) {
  const choice = random.below(5);
  if (depth === 0) return node(choice < 2 ? VARIABLE : NUMBER, choice, null, null);
  if (choice === 0) return node(DOUBLE, 0, build(random, depth - 1), null);
  return node(choice < 3 ? ADD : MULTIPLY, 0, build(random, depth - 1), build(random, depth - 1));
}

function evaluate(expr, x) {
  switch (expr.kind) {
    case NUMBER: return expr.n;
    case VARIABLE: return x;
    case ADD: return (evaluate(expr.a, x) + evaluate(expr.b, x)) % 10007;
    case MULTIPLY: return evaluate(expr.a, x) * evaluate(expr.b, x) % 10007;
    default: return 2 * evaluate(expr.a, x) % 10007;
  }
}

run(() => {
  const random = new Random(4);
  let total = 0;
  for (let i = 0; i < 60; i++) {
    const tree = build(random, 15);
    for (let x = 0; x < 8; x++) total += evaluate(tree, x);
  }
  return total;
});
