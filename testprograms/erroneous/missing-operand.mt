putint(a + )
