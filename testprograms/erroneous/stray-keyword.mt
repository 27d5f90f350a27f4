x := 1 + then 2
