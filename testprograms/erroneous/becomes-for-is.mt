let const n := 10 in putint(n)
