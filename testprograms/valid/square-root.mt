! The whole square root, by bisection.
let
  const n ~ 2000;
  var low: Integer;
  var high: Integer
in
  begin
    low := 0;
    high := n + 1;
    while high - low > 1 do
      let const middle ~ (low + high) / 2 in
        if middle * middle > n then high := middle else low := middle;
    putint(low)
  end
