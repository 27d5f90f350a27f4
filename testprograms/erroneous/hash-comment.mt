begin
  x := 1; # the first
  y := 2
end
