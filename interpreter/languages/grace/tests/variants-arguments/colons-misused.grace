#pragma colons
def xs = [1]
print "a" // expect error: argument-needs-colon `print`
print(xs.at(1) + 1) // expect error: argument-needs-colon `at`
if: true then { 1 } // expect error: argument-needs-colon `then`
print xs // expect error: argument-needs-colon `print`
xs at: 1 // expect error: argument-needs-colon dot
print: xs.at: 1 // expect error: request-not-at-head inside
1 + xs.at: 1 // expect error: request-not-at-head operand
xs.map: { x -> x }.filter: { x -> true } // expect error: request-not-at-head first
if: 1 < 2 && true then: { 1 } // expect error: mixed-operators
print: // expect error: missing-argument coming
method at: i put: v { } // expect error: bad-heading declaration
