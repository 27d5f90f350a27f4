let
  const limit ~ 1000;
  var this: Integer;
  var next: Integer
in
  begin
    this := 0;
    next := 1;
    while this < limit do
      let
        const after ~ this + next
      in
        begin
          putint(this);
          this := next;
          next := after
        end
  end
