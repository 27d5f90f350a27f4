! Raises to a power by repeated squaring.
let
  var base: Integer;
  var exponent: Integer;
  var result: Integer
in
  begin
    getint(base);
    getint(exponent);
    result := 1;
    while exponent > 0 do
      if exponent - (exponent / 2 * 2) = 1 then
        begin
          result := result * base;
          exponent := exponent - 1
        end
      else
        begin
          base := base * base;
          exponent := exponent / 2
        end;
    putint(result)
  end
