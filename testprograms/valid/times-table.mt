let
  const size ~ 12;
  var row: Integer;
  var column: Integer
in
  begin
    row := 1;
    while row < (size + 1) do
      begin
        column := 1;
        while column < (size + 1) do
          begin
            putint(row * column);
            column := column + 1
          end;
        row := row + 1
      end
  end
