! All operators have one precedence, so this is ((1 + 2) * 3) - 4.
x := 1 + 2 * 3 - 4
