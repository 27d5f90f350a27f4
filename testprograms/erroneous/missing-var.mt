let
  x: Integer
in
  x := 1
