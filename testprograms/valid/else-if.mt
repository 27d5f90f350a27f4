if n < 0 then sign := -1
else if n = 0 then sign := 0
else sign := 1
