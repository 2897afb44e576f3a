print(7 / 2) // expect: 3.5
print(2 ^ 10) // expect: 1024
print(-(3)) // expect: -3
print(4.compare 9) // expect: -1
print(max(4, 9) - min(4, 9)) // expect: 5
