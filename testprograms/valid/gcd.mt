! Euclid's algorithm, by subtraction.
let
  var a: Integer;
  var b: Integer
in
  begin
    getint(a);
    getint(b);
    while \(a = b) do
      if a > b then
        a := a - b
      else
        b := b - a;
    putint(a)
  end
