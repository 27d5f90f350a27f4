let
  var x: Integer;
in
  x := 1
