def digit = (≥0) & (≤9)
print([5, 12, "5"].map { each → digit.matches(each) }) // expect: [true, false, false]
print((¬digit).matches 12) // expect: true
print(("a" | Number).matches 3) // expect: true
print((==[1, 2]).matches(1..2)) // expect: true
