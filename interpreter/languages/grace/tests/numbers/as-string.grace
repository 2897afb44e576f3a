print(1 / 3) // expect: 0.333333
print(0.1 + 0.2) // expect: 0.3
print((0.1 + 0.2).asDebugString) // expect: 0.30000000000000004
print(-0.0000001) // expect: 0
print(1 / 0) // expect: infinity
print(-infinity) // expect: -infinity
print(0 / 0) // expect: NaN
print(2.5.asStringDecimals 3) // expect: 2.500
print(255.inBase 16) // expect: ff
