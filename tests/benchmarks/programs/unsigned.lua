local function chain_length(n)
  local length = 1
  while n ~= 1 do
    if n % 2 == 0 then n = n / 2 else n = 3 * n + 1 end
    length = length + 1
  end
  return length
end

run(function()
  local total = 0
  for start = 1, 299999 do total = total + chain_length(start) end
  local hash = 1
  for i = 0, 19999999 do
    hash = bit.bxor(bit.rol(bit.tobit(bit.bxor(hash, i) * 16777619LL), 5), bit.rshift(hash, 7))
  end
  return total + hash % 4294967296
end)
