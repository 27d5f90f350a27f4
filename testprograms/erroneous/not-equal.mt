while a != b do
  a := a + 1
