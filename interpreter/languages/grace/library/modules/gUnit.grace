// Unit testing with classes: a test is a method whose name starts with `test`.
import "native:mirror" as reflection
import "sys" as sys

// How many of a suite's errors are shown with their call stacks.
var numberOfErrorsToRerun is public := 10

def failedAssertion = Exception.refine "AssertionFailure"
var assertionsMade := 0
var everyTestPassed := true

type TestCase = interface {
    run(results)
    size -> Number
}

trait assertion {
    // The claims that a test can make. One that is false raises `AssertionFailure`.

    method AssertionFailure {
        // The kind of exception that a false assertion raises.
        failedAssertion
    }

    method countOneAssertion {
        assertionsMade := assertionsMade + 1
    }

    method failBecause(reason) {
        // Fails the test, giving `reason`.
        countOneAssertion
        fail(reason)
    }

    method assert(condition: Boolean) description(reason) {
        // Fails with `reason` unless `condition` is true.
        countOneAssertion
        if (condition.not) then { fail(reason) }
    }

    method deny(condition: Boolean) description(reason) {
        // Fails with `reason` unless `condition` is false.
        assert(condition.not) description(reason)
    }

    method assert(condition: Boolean) {
        // Fails unless `condition` is true.
        assert(condition) description "assertion failure"
    }

    method deny(condition: Boolean) {
        // Fails unless `condition` is false.
        assert(condition.not)
    }

    method assert(actual) shouldBe(expected) {
        // Fails unless `actual == expected`.
        countOneAssertion
        if ((actual == expected).not) then { fail(contrast(actual) with(expected)) }
    }

    method assert(actual) shouldntBe(unwanted) {
        // Fails unless `actual ≠ unwanted`.
        countOneAssertion
        if ((actual ≠ unwanted).not) then { fail "‹{actual}› should not be ‹{unwanted}›" }
    }

    method assert(actual: Number) shouldEqual(expected: Number) within(tolerance: Number) {
        // Fails if the two numbers differ by more than `tolerance`.
        assert((actual - expected).abs ≤ tolerance)
            description "‹{actual.asDebugString}› should be within {tolerance.asDebugString} of ‹{expected.asDebugString}›"
    }

    method assert(action: Function0) shouldRaise(kind) {
        // Fails unless running the block `action` raises an exception of this kind.
        countOneAssertion
        require(action) raises(kind) mentioningAll []
    }

    method assert(action: Function0) shouldRaise(kind) mentioning(phrase: String) {
        // Fails unless `action` raises an exception of this kind whose message contains `phrase`.
        countOneAssertion
        require(action) raises(kind) mentioningAll [phrase]
    }

    method assert(action: Function0) shouldRaise(kind) mentioning(phrase: String) and(another: String) {
        // Fails unless `action` raises an exception of this kind whose message contains both phrases.
        countOneAssertion
        require(action) raises(kind) mentioningAll [phrase, another]
    }

    method assert(action: Function0) shouldntRaise(kind) {
        // Fails if `action` raises an exception of this kind. Other kinds are ignored.
        countOneAssertion
        try {
            action.apply
        } catch { raised: failedAssertion ->
            fail(raised.message)
        } catch { raised ->
            if (kind.matches(raised)) then {
                fail "the code should not raise {raised.exception.name}, but it did: {raised.message}"
            }
        }
        done
    }

    method assert(subject) hasType(wanted) {
        // Fails unless `subject` has every method of the type `wanted`.
        countOneAssertion
        if (wanted.matches(subject).not) then {
            def lacking = methodsOfType(wanted).filter { each -> reflection.does(subject) answer(each).not } >> sequence
            def detail = if (lacking.isEmpty) then { "" } else { "; it lacks {listed(lacking)}" }
            fail "‹{subject}› does not have {wanted}{detail}"
        }
    }

    method deny(subject) hasType(unwanted) {
        // Fails if `subject` has every method of the type `unwanted`.
        countOneAssertion
        if (unwanted.matches(subject)) then { fail "‹{subject}› should not have {unwanted}" }
    }

    method assertType(claimed) describes(subject) {
        // Fails if `subject` has a public method that the type `claimed` leaves out.
        countOneAssertion
        def known = set(methodsOfType(claimed)).addAll(methodsOfType(Object))
        def extra = reflection.selectorsOf(subject) visibility "public".filter { each -> known.contains(each).not } >> sequence
        if (extra.isEmpty.not) then { fail "{claimed} leaves out {listed(extra)}, which ‹{subject}› has" }
    }
}

method fail(reason) is confidential { failedAssertion.raise(reason.asString) }

method contrast(actual) with(expected) is confidential {
    // The number 3 and the string "3" print alike, and so do numbers that are very close.
    if (actual.asString == expected.asString) then {
        "‹{actual.asDebugString}› should be ‹{expected.asDebugString}›"
    } else {
        "‹{actual}› should be ‹{expected}›"
    }
}

method require(action) raises(kind) mentioningAll(phrases) is confidential {
    try {
        action.apply
    } catch { raised: kind ->
        phrases.do { phrase ->
            if (raised.message.contains(phrase).not) then {
                fail "the message of {raised.exception.name} should mention ‹{phrase}›, but it is ‹{raised.message}›"
            }
        }
        return done
    } catch { raised: failedAssertion ->
        fail(raised.message)
    } catch { raised ->
        fail "the code should raise {kind}, but it raised {raised.exception.name}: {raised.message}"
    }
    fail "the code should raise {kind}, but it raised nothing"
}

method methodsOfType(described) is confidential {
    // A variant type has no single list of methods, and a pattern has none at all.
    def hasOneInterface = reflection.does(described) answer "interfaces" && { described.interfaces.size == 1 }
    if (hasOneInterface) then { described.interfaces.first.methods.keys >> sequence } else { [] }
}

method listed(names) is confidential {
    names.sorted.fold { text, each -> if (text.isEmpty) then { each } else { "{text}, {each}" } } startingWith ""
}

class testCaseNamed(testName: String) {
    // One test: the method called `testName`. Inherit from this, and add methods whose names start with `test`.
    use assertion

    method name { testName }
    method size { 1 }
    method asString { "test {testName}" }

    method setup {
        // Runs before each test. Override it to build what the tests share.
    }

    method teardown {
        // Runs after each test, even one that fails.
    }

    method run(results) {
        // Runs this test, and records how it went in `results`.
        results.record(testName) running {
            try {
                setup
                reflection.request(testName) of(self) with []
            } finally {
                teardown
            }
        }
    }

    method runAndPrintResults {
        // Runs this one test, and prints how it went.
        testSuite.withAll [self].runAndPrintResults
    }

    method debugAndPrintResults { runAndPrintResults }
}

class testRecordFor(testName) message(explanation) {
    // Why one test did not pass.
    method name { testName }
    method message { explanation }
    method asString { "{testName}: {explanation}" }
}

class testResult {
    // A tally of tests that have been run.
    var numberRun is readable := 0
    def failed = list.empty
    def errored = list.empty
    def stacks = list.empty

    method record(testName) running(action) {
        // Runs the block `action` as the test called `testName`.
        numberRun := numberRun + 1
        def madeBefore = assertionsMade
        try {
            action.apply
            if (assertionsMade == madeBefore) then { fail "no assertions were checked in this test" }
        } catch { raised: failedAssertion ->
            everyTestPassed := false
            failed.add(testRecordFor(testName) message(raised.message))
        } catch { raised ->
            everyTestPassed := false
            errored.add(testRecordFor(testName) message "{raised.exception.name}: {raised.message}")
            if (stacks.size < numberOfErrorsToRerun) then { stacks.add(stackOf(raised) inTest(testName)) }
        }
        done
    }

    method numberOfFailures { failed.size }
    method numberOfErrors { errored.size }
    method failures { byName(failed) }
    method errors { byName(errored) }
    method failedTestNames { failures.map { each -> each.name } >> sequence }
    method erroredTestNames { errors.map { each -> each.name } >> sequence }

    method summary {
        // One line of counts.
        def noun = if (numberOfErrors == 1) then { "error" } else { "errors" }
        "{numberRun} run, {numberOfFailures} failed, {numberOfErrors} {noun}"
    }

    method detailedSummary {
        // The counts, then each failure and error, then the call stacks of the first errors.
        def report = summary ++ section "Failures:" of(failures) ++ section "Errors:" of(errors)
        stacks.fold { text, each -> "{text}\n\n{each}" } startingWith(report)
    }

    method asString { summary }
}

method byName(records) is confidential { records.sortedBy { a, b -> a.name.compare(b.name) } }

method section(title) of(entries) is confidential {
    if (entries.isEmpty) then { return "" }
    entries.fold { text, each -> "{text}\n    {each}" } startingWith "\n{title}"
}

method stackOf(raised) inTest(testName) is confidential {
    // A runaway recursion leaves a stack that nobody would read to its end.
    def mostFrames = 10
    def frames = raised.backtrace.reversed
    var text := "{testName}: {raised.exception.name} on line {raised.lineNumber} of {raised.moduleName}"
    for (1..min(frames.size, mostFrames)) do { index -> text := "{text}\n    {frames.at(index)}" }
    if (frames.size > mostFrames) then { "{text}\n    and {frames.size - mostFrames} more" } else { text }
}

// Makes suites: groups of tests that are run and reported together.
def testSuite is public = object {
    method empty { suiteOf [] }

    method withAll(members: Collection) {
        // A suite of these tests and suites.
        suiteOf(members)
    }

    method fromTestMethodsIn(factory) {
        // A suite with a test for each method of `factory.forMethod(_)` whose name starts with `test`.
        def title = factory.asString
        def article = if (title.startsWith "an ") then { 3 } elseif { title.startsWith "a " } then { 2 } else { 0 }
        fromTestMethodsIn(factory) named(title.substringFrom(article + 1))
    }

    method fromTestMethodsIn(factory) named(title: String) {
        // As `fromTestMethodsIn(_)`, with `title` at the head of the report.
        def selectors = reflection.selectorsOf(factory.forMethod "") visibility "public"
        def testNames = selectors.filter { each -> each.startsWith "test" && each.contains "(".not }
        def suite = suiteOf(testNames.map { each -> factory.forMethod(each) })
        suite.name := title
        suite
    }
}

class suiteOf(members) is confidential {
    def tests = list(members)
    var name is public := ""

    method add(member: TestCase) {
        tests.add(member)
        self
    }

    method addAll(others: Collection) {
        others.do { each -> add(each) }
        self
    }

    method size { tests.fold { sum, each -> sum + each.size } startingWith 0 }
    method iterator { tests.iterator }
    method do(action) { tests.do(action) }
    method run(results) { tests.do { each -> each.run(results) } }
    method asString { "a suite of {size} tests" }

    method runAndPrintResults {
        def results = testResult
        run(results)
        print(if (name.isEmpty) then { results.detailedSummary } else { "{name}: {results.detailedSummary}" })
    }

    method debugAndPrintResults { runAndPrintResults }
}

method exit {
    if (everyTestPassed.not) then { sys.exit 1 }
    print "all tests passed"
    sys.exit 0
}
