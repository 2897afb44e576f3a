// What the checks of an exercise add to a student's program.
import "gUnit" as gUnit

def failedAssertion = object { use gUnit.assertion }.AssertionFailure

// Set for a second run, in which an error is left to end the run, so that it is explained as Run would explain it.
var stopsAtError is public := false

method settled(expression: Function0) {
    // The value of the block. A lazy collection has no elements to compare until it has been walked.
    def value = expression.apply
    if (Enumerable.matches(value) && { (Sequenceable | Dictionary | Set | String).matches(value).not }) then {
        sequence.withAll(value)
    } else {
        value
    }
}

def equalityGuard is public = object {
    // `equalityGuard <| warning <| value` answers the value, and prints the warning if that is equal to too much.
    // Operators are written in the same way whichever pragma marks the program's arguments.
    method <|(warning) {
        object {
            method <|(value) {
                if (isAlwaysEqual(value) levels 3) then { print(warning) }
                value
            }
        }
    }
}

method tracer(mark) {
    // A block that answers its second argument, and prints both between marks.
    { number, value ->
        def shown = try { value.asDebugString } catch { _ -> "an object" }
        print "{mark}{number} {shown}{mark};"
        value
    }
}

method isAlwaysEqual(value) levels(levels) is confidential {
    // An honest `==` accepts no unrelated object. It may accept one plain value, or several, but not all of a kind.
    if ((Number | String | Boolean).matches(value)) then { return false }
    def kinds = [ [object { }], [2, 3, 100], ["a", "bc", "100"], [true, false], [ [2], [3, 2], [100, 3, 2] ] ]
    for (kinds) do { unlike ->
        try { if (unlike.allSatisfy { each -> value == each }) then { return true } } catch { _ -> done }
        try { if (unlike.allSatisfy { each -> (value ≠ each).not }) then { return true } } catch { _ -> done }
    }
    if ((levels == 0) || { (Sequenceable | Dictionary | Set).matches(value).not }) then { return false }
    try { value.anySatisfy { each -> isAlwaysEqual(each) levels(levels - 1) } } catch { _ -> false }
}

method tally(title, body) in(result) is confidential {
    if (stopsAtError) then {
        return try { body.apply } catch { _: failedAssertion -> done }
    }
    // A failure is also printed at once, which shows where it is on the timeline.
    def before = result.numberOfFailures + result.numberOfErrors
    result.record(title) running(body)
    if ((result.numberOfFailures + result.numberOfErrors) > before) then {
        (result.failures ++ result.errors).filter { each -> each.name == title }.do { each -> print(each) }
    }
}

class minitest {
    // The requests of minitest, with a tally that only the module which inherits them can reach.
    use gUnit.assertion
        alias believe(actual) shouldBe(expected) = assert(_) shouldBe(_)

    def tallyOfTests = gUnit.testResult
    var onMeetingTest := { title, body -> tally(title, body) in(tallyOfTests) }

    method assert(actual) shouldBe(expected) is override {
        // Both sides must agree, so an object that calls itself equal to everything gains nothing.
        believe(actual) shouldBe(expected)
        assert(expected == actual) description "‹{actual}› should be ‹{expected}›"
    }

    method test(title: String) by(body: Function0) { onMeetingTest.apply(title, body) }

    method testSuite(body: Function0) {
        // As in minitest, the block is run once to find the tests, and then once for each.
        def outside = onMeetingTest
        def titles = list.empty
        onMeetingTest := { title, _ -> titles.add(title) }
        body.apply
        titles.keysAndValuesDo { wanted, title ->
            var seen := 0
            onMeetingTest := { _, action ->
                seen := seen + 1
                if (seen == wanted) then { action.apply }
            }
            tally(title, body) in(tallyOfTests)
        }
        onMeetingTest := outside
    }

    method testSuite(_) with(body: Function0) { testSuite(body) }
    method testSuiteNamed(_) with(body: Function0) { testSuite(body) }

    method exit {
        // A file of tests often ends with this, but here the tally has still to be read.
    }

    method failuresOfTests {
        // A line for each test that did not pass.
        if (tallyOfTests.numberRun == 0) then { return "There is no test to run.\n" }
        (tallyOfTests.failures ++ tallyOfTests.errors).fold { text, each -> "{text}{each}\n" } startingWith ""
    }
}
