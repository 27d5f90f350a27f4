while n < 10 do n++
