! Prints the factorial of 10.
let
  var n: Integer;
  var product: Integer
in
  begin
    n := 10;
    product := 1;
    while n > 1 do
      begin
        product := product * n;
        n := n - 1
      end;
    putint(product)
  end
