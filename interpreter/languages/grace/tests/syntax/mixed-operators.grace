print(1 > 0 && 2 > 1) // expect error: mixed-operators parentheses
