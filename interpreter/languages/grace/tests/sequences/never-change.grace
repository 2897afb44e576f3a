[2, 3].add 4 // expect error: no-such-method list
