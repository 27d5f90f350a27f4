let
  const limit ~ 10;
  var limit: Integer
in
  limit := 20
