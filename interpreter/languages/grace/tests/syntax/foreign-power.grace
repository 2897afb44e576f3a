print(3 ** 2) // expect error: no-such-method `^(_)`
