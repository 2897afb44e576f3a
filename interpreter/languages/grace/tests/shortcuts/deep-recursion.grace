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
