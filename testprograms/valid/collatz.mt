! Counts the steps from 27 down to 1.
let
  var n: Integer;
  var steps: Integer
in
  begin
    n := 27;
    steps := 0;
    while n > 1 do
      begin
        if n / 2 * 2 = n then
          n := n / 2
        else
          n := 3 * n + 1;
        steps := steps + 1
      end;
    putint(steps)
  end
