local SIDE, STEPS = 1000, { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } }
local function less(a, b) return a[1] < b[1] or (a[1] == b[1] and a[2] < b[2]) end

local function push(heap, item)
  local at = #heap + 1
  while at > 1 and less(item, heap[bit.rshift(at, 1)]) do
    heap[at] = heap[bit.rshift(at, 1)]
    at = bit.rshift(at, 1)
  end
  heap[at] = item
end

local function pop(heap)
  local top, item = heap[1], table.remove(heap)
  local size, at, child = #heap, 1, 2
  while child <= size do
    if child < size and less(heap[child + 1], heap[child]) then child = child + 1 end
    if not less(heap[child], item) then break end
    heap[at] = heap[child]
    at, child = child, 2 * child
  end
  if at <= size then heap[at] = item end
  return top[1], top[2]
end

run(function()
  local random, cost, best, frontier, sum = Random.new(9), {}, {}, { { 0, 0 } }, 0
  for cell = 0, SIDE * SIDE - 1 do cost[cell], best[cell] = 1 + random:below(9), math.huge end
  best[0] = 0
  while frontier[1] do
    local distance, cell = pop(frontier)
    for _, step in ipairs(STEPS) do
      local x, y = cell % SIDE + step[1], math.floor(cell / SIDE) + step[2]
      local next = y * SIDE + x
      if x >= 0 and y >= 0 and x < SIDE and y < SIDE and distance + cost[next] < best[next] then
        best[next] = distance + cost[next]
        push(frontier, { best[next], next })
      end
    end
  end
  for cell = 0, SIDE * SIDE - 1 do sum = sum + best[cell] end
  return sum
end)
