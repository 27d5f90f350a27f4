let
  const size ~ 10;
  var n: size
in
  n := 1
