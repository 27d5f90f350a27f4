if a then if b then x := 1 else x := 2 else x := 3
