if n < 0 then s := 1 elif n > 0 then s := 2 else s := 3
