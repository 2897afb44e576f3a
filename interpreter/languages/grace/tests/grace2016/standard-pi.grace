def radius = 10
print((2 * pi * radius).rounded)
// expect: 63
