dialect "minispec"

describe "numbers" with {
    specify "they add" by {
        expect(1 + 1) toBe 2
        expect(0.1 + 0.2) toBe 0.3 within 0.0001
        expect 1 notToBe 2
        expect 1 toHaveType(Number)
        expect 1 notToHaveType(String)
    }
    specify "they are not lists" by { expect { 1.removeFirst } toRaise(NoSuchMethod) mentioning "removeFirst" }
    specify "they are small" by { expect(9 < 5) orSay "9 is too big" }
    specify "they are finished" by { failAndSay "not yet" }
}
// expect: numbers: 4 run, 2 failed, 0 errors
// expect: Failures:
// expect:     they are finished: not yet
// expect:     they are small: 9 is too big
