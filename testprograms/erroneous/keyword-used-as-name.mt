let
  var in: Integer
in
  in := in + 1
