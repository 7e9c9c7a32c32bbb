run(function()
  local random, total = Random.new(10), 0
  for _ = 1, 10 do
    local players, scores = {}, {}
    for id = 0, 49999 do players[id + 1] = { id = id, score = random:below(100000), age = random:below(60) } end
    table.sort(players, function(a, b) return a.score < b.score or (a.score == b.score and a.id < b.id) end)
    total = total + players[1001].id
    table.sort(players, function(a, b) return a.age > b.age or (a.age == b.age and a.id < b.id) end)
    total = total + players[2001].id
    for i, player in ipairs(players) do scores[i] = player.score end
    table.sort(scores)
    total = total + scores[3001]
  end
  return total
end)
