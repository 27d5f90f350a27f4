while n > 0 do n := n - 1
