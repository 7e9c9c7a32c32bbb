run(function()
  local random, values, n, total = Random.new(6), {}, 10000, 0
  for i = 1, n do values[i] = random:below(1000) end
  for offset = 0, 1499 do
    for _, value in ipairs(values) do
      if value % 16 ~= 0 then total = total + value * value + offset end
    end
    local most, picked = 0, {}
    for i = 1, n do most = math.max(most, values[i] * values[n + 1 - i]) end
    total = total + most
    for i = 2, n do
      if values[i - 1] + offset < values[i] then total = total + 1 end
    end
    for i = 2, n, 2 do picked[i / 2] = i - 1 + values[i] end
    for _, value in ipairs(picked) do total = total + value end
    for i = 0, 99 do
      for j = 0, i - 1 do total = total + i * j end
    end
  end
  return total
end)
