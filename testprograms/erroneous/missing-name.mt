let var : Integer in x := 1
