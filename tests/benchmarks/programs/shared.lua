local function leaf(key) return { key = key, visits = 0, left = false, right = false } end

local function visit(node, key)
  while true do
    node.visits = node.visits + 1
    if key == node.key then return end
    if key < node.key then
      node.left = node.left or leaf(key)
      node = node.left
    else
      node.right = node.right or leaf(key)
      node = node.right
    end
  end
end

local function total(node) return node and node.visits + total(node.left) + total(node.right) or 0 end

run(function()
  local random, root = Random.new(11), leaf(10000)
  for _ = 1, 800000 do visit(root, random:below(20000)) end
  return total(root)
end)
