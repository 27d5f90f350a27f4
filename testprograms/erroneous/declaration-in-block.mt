begin
  var x: Integer;
  x := 1
end
