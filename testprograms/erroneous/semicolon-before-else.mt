if a > b then
  max := a;
else
  max := b
