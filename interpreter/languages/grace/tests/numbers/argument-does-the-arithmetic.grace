def doubler = object {
    method reverseTimesNumber(n) { "scaled by {n}" }
}
print(5 * doubler) // expect: scaled by 5
print(2 * "ab") // expect: abab
