if a <= b then x := 1
