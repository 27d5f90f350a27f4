begin
  a := 1;
  begin b := 2; c := 3 end;
  d := 4
end
