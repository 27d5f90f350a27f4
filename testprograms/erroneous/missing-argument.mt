puteol()
