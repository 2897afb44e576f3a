dialect "logo"
forward(0 / 0) // expect error: not-a-finite-number distance NaN
