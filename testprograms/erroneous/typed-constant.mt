let const n: Integer ~ 3 in putint(n)
