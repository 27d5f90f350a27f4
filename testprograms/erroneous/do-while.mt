begin
  do
    n := n + 1
  while n < 10;
  putint(n)
end
