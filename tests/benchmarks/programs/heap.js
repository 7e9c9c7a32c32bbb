const SIDE = 1000, STEPS = [[1, 0], [0, 1], [-1, 0], [0, -1]];
const less = (a, b) => a.distance < b.distance || (a.distance === b.distance && a.cell < b.cell);

function push(heap, item) {
  let at = heap.length;
  for (; at > 0 && less(item, heap[(at - 1) >> 1]); at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
  heap[at] = item;
}

function pop(heap) {
  const top = heap[0], item = heap.pop();
  let at = 0;
  for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
    if (child + 1 < heap.length && less(heap[child + 1], heap[child])) child++;
    if (!less(heap[child], item)) break;
    heap[at] = heap[child];
  }
  if (at < heap.length) heap[at] = item;
  return top;
}

run(() => {
  const random = new Random(9);
  const cost = new Int32Array(SIDE * SIDE).map(() => 1 + random.below(9));
  const best = new Int32Array(SIDE * SIDE).fill(2 ** 31 - 1);
  const frontier = [{ distance: 0, cell: 0 }];
  best[0] = 0;
  while (frontier.length > 0) {
    const { distance, cell } = pop(frontier);
    for (const step of STEPS) {
      const x = cell % SIDE + step[0], y = Math.floor(cell / SIDE) + step[1];
      if (x < 0 || y < 0 || x >= SIDE || y >= SIDE) continue;
      const next = y * SIDE + x;
      if (distance + cost[next] < best[next]) {
        best[next] = distance + cost[next];
        push(frontier, { distance: best[next], cell: next });
      }
    }
  }
  return best.reduce((sum, distance) => sum + distance, 0);
});
