while n > 0 then n := n - 1
