dialect "minitest"

try { test "alone" by { assert true } } catch { problem -> print(problem.message) }
// expect: "alone" is not inside a suite; put it in the block of testSuite or describe
try { testSuite { testSuite {} } } catch { problem -> print(problem.message) }
// expect: one suite cannot be inside another; close the first before you begin the next
testSuite { test "afterwards" by { assert true } } // expect: 1 run, 0 failed, 0 errors
