let
  var x: Integer
  var y: Integer
in
  x := y
