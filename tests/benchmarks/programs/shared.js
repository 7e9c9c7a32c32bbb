const leaf = key => ({ key, visits: 0, left: null, right: null });

function visit(node, key) {
  for (;;) {
    node.visits++;
    if (key === node.key) return;
    node = key < node.key ? (node.left ??= leaf(key)) : (node.right ??= leaf(key));
  }
}

const total = node => node === null ? 0 : node.visits + total(node.left) + total(node.right);

run(() => {
  const random = new Random(11), root = leaf(10000);
  for (let i = 0; i < 800000; i++) visit(root, random.below(20000));
  return total(root);
});
