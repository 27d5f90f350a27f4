begin
  if x < 0 then
    x := -x;
  putint(x)
end
