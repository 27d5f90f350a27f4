putint(1);
