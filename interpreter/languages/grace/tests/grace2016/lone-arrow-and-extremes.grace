#pragma grace2016
print({ -> 3 }.apply) // expect: 3
print "{min(3, 1, 2)} {max(3, 1, 2, 7, 5)} {min(2, 1)} {max("a", "c", "b")}" // expect: 1 7 1 c
