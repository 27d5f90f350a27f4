begin
  repeat
    putint(n);
    n := n - 1
  until n = 0;
  putint(0)
end
