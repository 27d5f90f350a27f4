let const n ∼ 10 in putint(n – 1)
