let const n ~ 10
in
  while n > 0 do
    n := n - 1
