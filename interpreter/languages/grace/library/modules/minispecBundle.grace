// What the minispec dialect adds to standard Grace, as a trait for other dialects to use.
import "minitestBundle" as minitestBundle

def tester = minitestBundle.open

trait open {
    method describe(subject: String) with(body: Function0) {
        // Checks each `specify(_)by(_)` in `body`, and prints how they went. The rest of `body` runs afresh for each.
        tester.testSuite(subject) with(body)
    }

    method specify(fact: String) by(body: Function0) {
        // One fact. It holds if `body` has at least one expectation, and all of them are met.
        tester.test(fact) by(body)
    }

    method expect(condition: Boolean) orSay(complaint) {
        tester.assert(condition) description(complaint)
    }

    method expect(actual) toBe(expected) {
        // Complains unless `actual == expected`.
        tester.assert(actual) shouldBe(expected)
    }

    method expect(actual) toBe(expected) orSay(complaint) {
        // Makes this complaint unless `actual == expected`.
        tester.assert(actual == expected) description(complaint)
    }

    method expect(actual) notToBe(unwanted) {
        // Complains unless `actual ≠ unwanted`.
        tester.assert(actual) shouldntBe(unwanted)
    }

    method expect(actual) notToBe(unwanted) orSay(complaint) {
        // Makes this complaint unless `actual ≠ unwanted`.
        tester.assert(actual ≠ unwanted) description(complaint)
    }

    method expect(actual: Number) toBe(expected: Number) within(tolerance: Number) {
        // Complains if the two numbers differ by more than `tolerance`.
        tester.assert(actual) shouldEqual(expected) within(tolerance)
    }

    method expect(action: Function0) toRaise(kind) {
        // Complains unless running the block `action` raises an exception of this kind.
        tester.assert(action) shouldRaise(kind)
    }

    method expect(action: Function0) toRaise(kind) mentioning(phrase: String) {
        // Complains unless `action` raises an exception of this kind whose message contains `phrase`.
        tester.assert(action) shouldRaise(kind) mentioning(phrase)
    }

    method expect(action: Function0) toRaise(kind) mentioning(phrase: String) and(another: String) {
        // Complains unless `action` raises an exception of this kind whose message contains both phrases.
        tester.assert(action) shouldRaise(kind) mentioning(phrase) and(another)
    }

    method expect(action: Function0) notToRaise(kind) {
        // Complains if `action` raises an exception of this kind. Other kinds are ignored.
        tester.assert(action) shouldntRaise(kind)
    }

    method expect(subject) toHaveType(wanted) {
        // Complains, naming the missing methods, unless `subject` has the type `wanted`.
        tester.assert(subject) hasType(wanted)
    }

    method expect(subject) notToHaveType(unwanted) {
        // Complains if `subject` has the type `unwanted`.
        tester.deny(subject) hasType(unwanted)
    }

    method failAndSay(complaint) {
        tester.failBecause(complaint)
    }

    method numberOfErrorsToRerun {
        tester.numberOfErrorsToRerun
    }

    method numberOfErrorsToRerun:=(count: Number) { tester.numberOfErrorsToRerun := count }

    method exit {
        tester.exit
    }
}
