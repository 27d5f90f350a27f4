let
  const limit = 10;
  var n: Integer
in
  begin
    n := 0
    while n < limit do
      n := n + 1;
    putint(n;
    putint(limit)
  end
