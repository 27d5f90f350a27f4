let
  proc greet() ~ put('!')
in
  greet()
