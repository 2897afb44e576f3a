import "gUnit" as gUnit

gUnit.numberOfErrorsToRerun := 0
var cleanups := 0

def stackTests = object {
    class forMethod(selector) {
        inherit gUnit.testCaseNamed(selector)
        var stack

        method setup { stack := list [1] }
        method teardown { cleanups := cleanups + 1 }
        method helper { failBecause "this is not a test" }
        method testPush { assert(stack.add 2.size) shouldBe 2 }
        method testFresh { assert(stack.size) shouldBe 1 }
        method testWrong { assert(stack.first) shouldBe "1" }
        method testBroken { UserException.raise "oops" }
    }
}

gUnit.testSuite.fromTestMethodsIn(stackTests).runAndPrintResults
// expect: stackTests: 4 run, 1 failed, 1 error
// expect: Failures:
// expect:     testWrong: ‹1› should be ‹"1"›
// expect: Errors:
// expect:     testBroken: UserException: oops
print(cleanups) // expect: 4

def both = gUnit.testSuite.withAll [stackTests.forMethod "testPush"]
both.add(gUnit.testSuite.fromTestMethodsIn(stackTests))
def results = gUnit.testResult
both.run(results)
print(results.summary) // expect: 5 run, 1 failed, 1 error
print(results.failedTestNames) // expect: [testWrong]
