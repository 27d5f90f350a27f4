// Doubles x, if it's there.
x := x * 2
