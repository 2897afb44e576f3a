print((0 / 0).hash) // expect error: no-hash NaN
