begin iff := 1; End := 2; do1 := lets; proc := array end
