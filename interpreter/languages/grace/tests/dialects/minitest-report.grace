dialect "minitest"

numberOfErrorsToRerun := 0

testSuite "queue" with {
    def queue = list ["a"]
    test "grows" by { assert(queue.add "b".size) shouldBe 2 }
    test "starts afresh" by { assert(queue.size) shouldBe 1 }
    test "is wrong" by { assert(queue.first) shouldBe "z" }
    test "checks nothing" by { queue.size }
    test "breaks" by { UserException.raise "jammed" }
}
// expect: queue: 5 run, 2 failed, 1 error
// expect: Failures:
// expect:     checks nothing: no assertions were checked in this test
// expect:     is wrong: ‹a› should be ‹z›
// expect: Errors:
// expect:     breaks: UserException: jammed
