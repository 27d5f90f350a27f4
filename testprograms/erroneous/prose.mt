begin
  x := 1;
  now we print it and we are all but done
  putint(x)
end
