area := 2 (width + height)
