if n > 0 thenx := 1 else x := 2
