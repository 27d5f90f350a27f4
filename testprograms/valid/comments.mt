! A comment runs to the end of its line: if then else
x ! even here
  := 1 !
