begin
  while n > 0 do
    begin
      putint(n);
      n := n - 1;
  putint(0)
end
