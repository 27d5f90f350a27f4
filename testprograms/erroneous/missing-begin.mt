begin
  while n > 0 do
      putint(n);
      n := n - 1
    end;
  putint(0)
end
