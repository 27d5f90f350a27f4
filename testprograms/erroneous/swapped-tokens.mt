let x var: Integer in x := 1
