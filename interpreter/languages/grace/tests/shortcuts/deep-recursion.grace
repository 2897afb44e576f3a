// Each of these crosses from the JavaScript stack to the heap, and comes back.
method down(n) then(action) { if (n == 0) then { action.apply } else { down(n - 1) then(action) } }

var kept := 0
print(down 30000 then { kept := kept + 1; [1, 2].map { x -> x + kept }.fold { a, x -> a + x } startingWith 0 })
// expect: 5

method leave { down 1000 then { return "left" }; "stayed" }
print(leave) // expect: left

try { down 1000 then { Exception.raise "deep" } } catch { e -> print(e.backtrace.size) } // expect: 1003
down 1000 then {
    try { Exception.raise "deep" } catch { e -> print(e.backtrace.size) } // expect: 1003
}
try { down 2 then { Exception.raise "shallow" } } catch { e -> print(e.backtrace.size) } // expect: 5
print(kept) // expect: 1

// A block that runs in place still counts as a call, on either stack.
method through(n) { (n > 0).ifTrue { [n].do { each -> through(n - 1) } } ifFalse { report } }
method report { true.ifTrue { try { Exception.raise "deep" } catch { e -> print(e.backtrace.size) } } }
through 2 // expect: 11
through 1000 // expect: 3005

method each(n, action) { (n > 0).ifTrue { each(n - 1, action) } ifFalse { [7].do(action) }; print "finished" }
method first(n) { each(n, { x -> return x }) }
print "{first 3} {first 1000}" // expect: 7 7
