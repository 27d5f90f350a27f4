putint(42)
