while n > 0 do
