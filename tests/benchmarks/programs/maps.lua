run(function()
  local random, words, counts, latest, total = Random.new(8), {}, {}, {}, 0
  for n = 0, 19999 do words[n] = "word" .. n end
  for _ = 1, 1000000 do
    local word = words[random:below(20000)]
    counts[word] = (counts[word] or 0) + 1
  end
  for _, count in pairs(counts) do total = total + count * count end
  for step = 0, 1499999 do
    local key = random:below(100000) * 1021
    local before = latest[key]
    if before and before % 4 == 0 then
      total, latest[key] = total + before, nil
    else
      latest[key] = step
    end
  end
  return total
end)
