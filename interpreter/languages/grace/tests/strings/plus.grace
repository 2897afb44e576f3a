print("a" + "b") // expect error: no-such-method ++
