print(1 < 2 < 3) // expect error: no-such-method chained
