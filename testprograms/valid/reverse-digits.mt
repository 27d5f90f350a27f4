let
  var n: Integer;
  var reversed: Integer
in
  begin
    getint(n);
    reversed := 0;
    while n > 0 do
      begin
        reversed := (reversed * 10) + (n - (n / 10 * 10));
        n := n / 10
      end;
    putint(reversed)
  end
