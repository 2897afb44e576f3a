dialect "_typedTests"

def answer: Number = 6
testSuite { test "typed" by { assert(answer) shouldBe 6 } } // expect: 1 run, 0 failed, 0 errors
