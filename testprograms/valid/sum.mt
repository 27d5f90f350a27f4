total := price + 1
