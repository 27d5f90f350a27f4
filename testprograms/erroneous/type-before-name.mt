let
  int count
in
  count := 0
