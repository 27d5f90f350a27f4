let const x ~ 1 in
  let const x ~ x + 1 in
    putint(x)
