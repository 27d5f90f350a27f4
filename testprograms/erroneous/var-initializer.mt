let
  var n: Integer := 0
in
  putint(n)
