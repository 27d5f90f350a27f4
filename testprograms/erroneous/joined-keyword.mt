while n > 0 don := n - 1
