print("abc".length) // expect error: no-such-method size
