#pragma operators right ^; right - +
print(2 ^ 3 ^ 2) // expect: 512
print(10 - 4 - 3) // expect: 9
print(10 - 2 ^ 2 + 1) // expect: 5
