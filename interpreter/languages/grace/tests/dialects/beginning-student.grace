dialect "beginningStudent"

method total(prices: List) -> Number {
    // Returns the sum of prices.
    prices.fold { sum: Number, each: Number -> sum + each } startingWith 0
}

print(total(list(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22))) // expect: 253
print(list(sequence(1, 2))) // expect: list [[1, 2]]
print(set(7, 7).size) // expect: 1
print(dictionary("a"::1, "b"::2).at "b") // expect: 2
describe "total" with { specify "is 0 for nothing" by { expect(total(list.empty)) toBe 0 } }
// expect: total: 1 run, 0 failed, 0 errors
