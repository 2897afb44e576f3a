#pragma operators left + -; left * /; none == <=; left && // The sums come first.
print(1 + 2 * 3) // expect: 9
print(2 * 3 + 1 == 8) // expect: true
print(1 ≤ 2 && 3 <= 2) // expect: false
print(1 + (2 * 3)) // expect: 7
print("a" ++ "b" ++ "c") // expect: abc
