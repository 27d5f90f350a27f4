! A literal is kept as it is spelt, however large.
begin x := 007; y := 123456789012345678901234567890 end
