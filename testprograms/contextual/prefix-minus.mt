let var n: Integer
in
  begin
    n := -1;
    putint(2 * -n)
  end
