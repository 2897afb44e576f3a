dialect "beginningStudent"

def primes = [2, 3] // expect error: no-square-brackets
var count := 0 // expect error: type-required `count: Number`
def Limit = 9 // expect error: name-case `limit`
type shape = interface { area -> Number } // expect error: name-case `Shape`
primes.do { each -> print(each) } // expect error: type-required parameter

method greet { // expect error: result-type-required
    // Prints a greeting.
    print "hello"
}
