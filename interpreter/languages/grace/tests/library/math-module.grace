import "math" as math

print(math.sqrt 81) // expect: 9
print(math.cos(math.π)) // expect: -1
print(math.ln(math.e)) // expect: 1
print(math.atan 1 * 4) // expect: 3.141593
print(math.lg 32 + math.log10 100 + math.abs(-1)) // expect: 8
