begin begin x := 1 end end
