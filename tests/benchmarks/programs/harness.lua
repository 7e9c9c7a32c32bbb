-- Put before each program, after a definition of ROUNDS.
local ffi = require("ffi")
ffi.cdef("struct timespec { long seconds, nanos; }; int clock_gettime(int clock, struct timespec *time);")

local function now()
  local time = ffi.new("struct timespec")
  ffi.C.clock_gettime(0, time)
  return tonumber(time.seconds) + tonumber(time.nanos) / 1e9
end

local function run(work)
  for _ = 1, ROUNDS do
    local start = now()
    local checksum = work()
    io.stderr:write(string.format("round %f %.0f\n", now() - start, checksum))
  end
end

local Random = {}
Random.__index = Random
function Random.new(seed) return setmetatable({ state = seed }, Random) end
function Random:below(limit)
  self.state = self.state * 48271 % 2147483647
  return self.state % limit
end
