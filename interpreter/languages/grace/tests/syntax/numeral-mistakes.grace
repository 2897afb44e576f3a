print(8x19) // expect error: bad-numeral base 8 `9`
print(40x1) // expect error: bad-numeral 36
print(.5) // expect error: bad-numeral `0.5`
print(1_000) // expect error: bad-numeral underscore
print(0b11) // expect error: bad-numeral 2x101
print(5.) // expect error: dot-without-name decimal
