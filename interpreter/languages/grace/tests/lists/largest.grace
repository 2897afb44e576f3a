def xs = list(1..10000000)
print(xs.size) // expect: 10000000
xs.add 0 // expect error: too-large list
