begin x = 1; ) ) then ~ ~ : in in do ) ~ else : ~ ) do ~ : ) in ~ ; y := 2 end
