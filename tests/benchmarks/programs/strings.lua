run(function()
  local random, total = Random.new(7), 0
  for _ = 1, 20 do
    local lines = {}
    for id = 0, 19999 do
      local letters = {}
      for i = 1, 3 + random:below(6) do letters[i] = string.char(97 + random:below(26)) end
      local name = table.concat(letters)
      lines[id + 1] = string.format("%d,%s %s,%d\n", id, name, name, random:below(1000))
    end
    for line in table.concat(lines):gmatch("[^\n]+") do
      local fields = {}
      for field in line:gmatch("[^,]+") do fields[#fields + 1] = field end
      total = total + tonumber(fields[3])
      local upper = fields[2]:upper()
      for i = 1, #upper do
        if upper:byte(i) == 69 then total = total + 1 end
      end
      for _ in fields[2]:gmatch("%S+") do total = total + 1 end
    end
  end
  return total
end)
