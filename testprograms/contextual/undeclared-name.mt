let var n: Integer
in
  begin
    getint(n);
    total := n;
    total := total + 1;
    putint(total)
  end
