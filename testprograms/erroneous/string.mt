begin
  put("Hello, world!");
  x := 1
end
