dialect "minitest"

testSuite {
    for (1..3) do { n -> test "square of {n}" by { assert((n * n) ≥ n) } }
}
// expect: 3 run, 0 failed, 0 errors
exit // expect: all tests passed
print "never printed"
