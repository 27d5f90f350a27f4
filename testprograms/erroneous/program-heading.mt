program hello;
putint(1)
