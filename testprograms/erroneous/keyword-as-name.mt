let
  var end: Integer
in
  end := 1
