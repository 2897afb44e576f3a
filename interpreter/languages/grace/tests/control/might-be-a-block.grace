method greeter(name) { return { print "hello {name}" } }
method run(action) when(test) { if (true) then (action) elseif (test) then (action) }
method pick(n) {
    if (n > 0) then {
        def answer = { print "early" }
        return answer
    }
    n
}
var later := 0
later := { print "later" }
def callable = object { method apply { print "object" } }
class base {
    method step { done }
    method go { if (true) then (step) }
}
class heir {
    inherit base
    method step is override { return { print "heir" } }
    method ++(other) { other }
    method ifTrue(value) { print(value) }
}
method even(n) { if (n == 0) then { greeter "even" } else { odd(n - 1) } }
method odd(n) { even(n - 1) }

if (true) then (greeter "Ada") // expect: hello Ada
run { print "parameter" } when { true } // expect: parameter
if (true) then (pick 1) // expect: early
if (true) then (later) // expect: later
if (true) then (callable) // expect: object
if (true) then ([later].first) // expect: later
if (true) then (if (true) then { later } else { 0 }) // expect: later
if (true) then (heir ++ later) // expect: later
if (true) then (even 0) // expect: hello even
if (true) then (odd 1) // expect: hello even
heir.go // expect: heir
heir.ifTrue(3) // expect: 3
object {
    method repeat(count) times(word) { print(word * count) }
    repeat 2 times ("a" ++ "b") // expect: abab
}
