run(function()
  for n = 0, 999999 do io.write("line ", n, " has the square ", n * n, "\n") end
  return 1000000
end)
