run(function()
  local random, accounts, sum = Random.new(3), {}, 0
  for month = 0, 999 do
    for i = #accounts + 1, 20000 do
      accounts[i] = { balance = random:below(5000), rate = random:below(40) - 25, overdrafts = 0, open = true }
    end
    for _, account in ipairs(accounts) do
      account.balance = account.balance + account.rate + month % 7
      if account.balance < 0 then
        account.overdrafts = account.overdrafts + 1
        account.open = account.overdrafts < 3
      end
    end
    local kept = 0
    for i = 1, #accounts do
      local account = accounts[i]
      accounts[i] = nil
      if account.open then
        kept = kept + 1
        accounts[kept] = account
      end
    end
  end
  for _, account in ipairs(accounts) do sum = sum + account.balance end
  return sum
end)
