let var count: Integer
in
  begin
    count := 0;
    putint(cuont)
  end
