! Prints 1 if n is the sum of its smaller divisors.
let
  const n ~ 496;
  var divisor: Integer;
  var sum: Integer
in
  begin
    divisor := 1;
    sum := 0;
    while divisor < n do
      begin
        if n / divisor * divisor = n then sum := sum + divisor else sum := sum;
        divisor := divisor + 1
      end;
    if sum = n then putint(1) else putint(0)
  end
