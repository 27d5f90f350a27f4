let const n~3;var x:Integer in if(x)<n then x:=-n else putint(x)
