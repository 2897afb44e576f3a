// What the minitest dialect adds to standard Grace, as a trait for other dialects to use.
import "gUnit" as gUnit

// The suite's block is run once to find the tests, and then once for each, so that each has fresh variables.
var insideSuite := false
var onTest

trait open {
    use gUnit.assertion

    method testSuite(body: Function0) {
        // Runs each `test(_)by(_)` in `body`, and prints how they went. The rest of `body` runs afresh for each.
        runSuite "" from(body)
    }

    method testSuite(title: String) with(body: Function0) {
        // Runs each `test(_)by(_)` in `body`, and prints how they went under `title`.
        runSuite(title) from(body)
    }

    method testSuiteNamed(title: String) with(body: Function0) {
        // The same as `testSuite(_)with(_)`.
        runSuite(title) from(body)
    }

    method test(title: String) by(body: Function0) {
        // One test. It passes if `body` makes at least one assertion, and all of them hold.
        if (insideSuite.not) then {
            ProgrammingError.raise "\"{title}\" is not inside a suite; put it in the block of testSuite or describe"
        }
        onTest.apply(title, body)
        done
    }

    method numberOfErrorsToRerun {
        gUnit.numberOfErrorsToRerun
    }

    method numberOfErrorsToRerun:=(count: Number) { gUnit.numberOfErrorsToRerun := count }

    method exit {
        gUnit.exit
    }
}

method runSuite(title) from(body) is confidential {
    if (insideSuite) then {
        ProgrammingError.raise "one suite cannot be inside another; close the first before you begin the next"
    }
    def suite = gUnit.testSuite.empty
    suite.name := title
    var found := 0
    visit(body) doing { testTitle, _ ->
        found := found + 1
        suite.add(testNumber(found) titled(testTitle) within(body))
    }
    suite.runAndPrintResults
}

class testNumber(wanted) titled(title) within(body) is confidential {
    method size { 1 }

    method run(results) {
        var seen := 0
        results.record(title) running {
            visit(body) doing { _, action ->
                seen := seen + 1
                if (seen == wanted) then { action.apply }
            }
        }
    }
}

method visit(body) doing(action) is confidential {
    onTest := action
    insideSuite := true
    try { body.apply } finally { insideSuite := false }
}
