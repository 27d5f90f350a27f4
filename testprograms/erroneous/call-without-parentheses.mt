putint n + 1
