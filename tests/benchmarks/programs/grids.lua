local function list(n, make)
  local values = {}
  for i = 1, n do values[i] = make() end
  return values
end

local function multiply(a, b)
  local n, product = #a, {}
  for i = 1, n do
    product[i] = {}
    for j = 1, n do
      local sum = 0
      for k = 1, n do sum = sum + a[i][k] * b[k][j] end
      product[i][j] = sum
    end
  end
  return product
end

local function common_length(a, b)
  local rows = list(#a + 1, function() return list(#b + 1, function() return 0 end) end)
  for i = 1, #a do
    for j = 1, #b do
      rows[i + 1][j + 1] = a[i] == b[j] and rows[i][j] + 1 or math.max(rows[i][j + 1], rows[i + 1][j])
    end
  end
  return rows[#a + 1][#b + 1]
end

run(function()
  local random = Random.new(1)
  local matrix = list(350, function() return list(350, function() return random:below(10) end) end)
  local function letter() return random:below(4) end
  return multiply(matrix, matrix)[101][201] + common_length(list(3000, letter), list(3000, letter))
end)
