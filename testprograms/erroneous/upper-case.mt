LET VAR x: Integer IN x := 1
