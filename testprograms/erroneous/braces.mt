while n > 0 do {
  putint(n);
  n := n - 1
}
