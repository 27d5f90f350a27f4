begin
  putint(x, max);
  x = 1
end
