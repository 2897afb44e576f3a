#pragma colons
def xs = list: [0]
xs.at: 1 + 2 % 2 put: 3 // expect error: mixed-operators no order
