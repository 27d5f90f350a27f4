let var a, b, c: Integer in a := b + c
