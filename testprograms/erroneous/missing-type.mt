let var x: in x := 1
