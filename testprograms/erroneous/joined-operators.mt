begin
  if a <= b then x := 1 else x := 2;
  y = x
end
