let in x := 1
