let
  var x: Integer
in
  x := 1;
  putint(x)
