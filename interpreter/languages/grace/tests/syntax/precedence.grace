print(2 + 3 * 4) // expect: 14
print(10 - 4 - 3) // expect: 3
print(24 / 4 / 2) // expect: 3
print(-3.abs) // expect: -3
print(2 * -3) // expect: -6
print(1 + "abc".size * 2) // expect: 7
