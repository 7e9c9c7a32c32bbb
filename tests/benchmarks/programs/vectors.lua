local Vec3
Vec3 = ffi.metatype("struct { double x, y, z; }", {
  __add = function(a, b) return Vec3(a.x + b.x, a.y + b.y, a.z + b.z) end,
  __sub = function(a, b) return Vec3(a.x - b.x, a.y - b.y, a.z - b.z) end,
  __mul = function(a, factor) return Vec3(a.x * factor, a.y * factor, a.z * factor) end,
})
local function dot(a, b) return a.x * b.x + a.y * b.y + a.z * b.z end

local function step(bodies)
  for _, body in ipairs(bodies) do
    local pull = Vec3()
    for _, other in ipairs(bodies) do
      local apart = other.position - body.position
      local squared = dot(apart, apart) + 1
      pull = pull + apart * (1 / (squared * math.sqrt(squared)))
    end
    body.velocity = body.velocity + pull * 0.01
  end
  for _, body in ipairs(bodies) do body.position = body.position + body.velocity * 0.01 end
end

run(function()
  local random, bodies, sum = Random.new(2), {}, 0
  for i = 1, 100 do
    bodies[i] = { position = Vec3(random:below(100), random:below(100), random:below(100)), velocity = Vec3() }
  end
  for _ = 1, 2500 do step(bodies) end
  for _, body in ipairs(bodies) do sum = sum + dot(body.position, body.position) end
  return math.floor(sum)
end)
