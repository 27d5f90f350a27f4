begin
  if n > 0 then
    n := 0
  else
    n := 1
  endif;
  putint(n)
end
