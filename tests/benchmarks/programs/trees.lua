local NUMBER, VARIABLE, ADD, MULTIPLY, DOUBLE = 0, 1, 2, 3, 4

local function build(random, depth)
  local choice = random:below(5)
  if depth == 0 then return { choice < 2 and VARIABLE or NUMBER, choice } end
  if choice == 0 then return { DOUBLE, (build(random, depth - 1)) } end
  return { choice < 3 and ADD or MULTIPLY, build(random, depth - 1), (build(random, depth - 1)) }
end

local function evaluate(expr, x)
  local kind = expr[1]
  if kind == NUMBER then return expr[2] end
  if kind == VARIABLE then return x end
  if kind == ADD then return (evaluate(expr[2], x) + evaluate(expr[3], x)) % 10007 end
  if kind == MULTIPLY then return evaluate(expr[2], x) * evaluate(expr[3], x) % 10007 end
  return 2 * evaluate(expr[2], x) % 10007
end

run(function()
  local random, total = Random.new(4), 0
  for _ = 1, 60 do
    local tree = build(random, 15)
    for x = 0, 7 do total = total + evaluate(tree, x) end
  end
  return total
end)
