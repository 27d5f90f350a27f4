putint((a + b)))
