#pragma colons
#pragma operators left +; left *
def xs = list: [0]
xs.at: 1 put: 1 + 2 * 3
print: xs.first // expect: 9
