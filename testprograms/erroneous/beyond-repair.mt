begin
  x = 1 + 2;
  ) ) then ~ ~ : in in do ) ~ else : ~ ) do ~ : ) in ~ ) ) then ~ ~ : in in do ) ~ else : ~ )
  do ~ : ) in ~ ) ) then ~ ~ : in in do ) ~ else : ~ ) do ~ : ) in ~;
  y := 2
end
