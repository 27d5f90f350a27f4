let var n: Integer
in while n <= 10 do n := n + 1
