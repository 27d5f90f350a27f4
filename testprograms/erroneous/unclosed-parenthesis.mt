begin
  x := (a + b;
  y := 2
end
