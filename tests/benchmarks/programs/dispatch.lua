local function class(area) return { __index = { area = area } } end

local classes = {
  class(function(self) return self.a * self.a end),
  class(function(self) return 3.25 * self.a * self.a end),
  class(function(self) return self.a * self.b end),
  class(function(self) return 0.5 * self.a * self.b end),
}

run(function()
  local random, shapes, total = Random.new(5), {}, 0
  for i = 1, 1000 do
    local size, kind = random:below(10), random:below(4)
    shapes[i] = setmetatable({ a = size, b = kind }, classes[kind + 1])
  end
  for _ = 1, 25000 do
    for i = 1, #shapes do total = total + shapes[i]:area() end
  end
  return math.floor(total)
end)
