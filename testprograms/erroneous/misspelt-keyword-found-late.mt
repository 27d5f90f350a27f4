fi (a + b + c + d > e) then x := 1 else x := 2
