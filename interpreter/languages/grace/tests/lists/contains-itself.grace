def xs = list [1]
xs.add(xs)
print(xs) // expect: list [1, list […]]
print(xs == xs) // expect: true
