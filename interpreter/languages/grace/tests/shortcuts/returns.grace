// A block's `return` comes back through the program's own methods, however they pass the block on.
class pair(a, b) {
    method each(action) { action.apply(a); action.apply(b); print "finished" }
    method do(action) { each(action); print "finished too" }
    method guarded(action) {
        try { action.apply(a) } catch { e -> print "caught" } finally { print "cleaned" }
    }
    method nested(action, depth) {
        if (depth > 0) then { nested(action, depth - 1) } else { action.apply(depth) }
        print "left {depth}"
    }
}
def two = pair(1, 2)
method direct(k) { two.each { x -> if (x == k) then { return "found" } }; "missing" }
print(direct 2) // expect: found
print(direct 3) // expect: finished
// expect: missing

method passedOn { for (two) do { x -> return x }; "missing" }
print(passedOn) // expect: 1

method twoLevels { two.each { x -> two.each { y -> (y > x).ifTrue { return "{x}{y}" } } }; "missing" }
print(twoLevels) // expect: 12

method cleaned { two.guarded { x -> return x }; "missing" }
print(cleaned) // expect: cleaned
// expect: 1

method recursive { two.nested({ x -> return "out" }, 2); "missing" }
print(recursive) // expect: out

// The inner method has a block of its own to return from, but it is the outer one's that returns.
method inner(action) { two.each { x -> action.apply(x); return "inner" }; "missing" }
method outerMost { print(inner { x -> return "outer" }); "missing" }
print(outerMost) // expect: outer

method escaping { { x -> return x } }
method late { two.each { x -> escaping.apply(x); return x } }
try { late } catch { e: ProgrammingError -> print "too late" } // expect: too late

// A method may hand the block to a built-in collection, or to another object's `do`.
class bag(items) {
    method do(action) { items.do(action); print "all done" }
    method each(action) { try { for (items) do (action) } finally { print "cleaned" } }
}
method firstOf(items) { bag(items).do { x -> return x }; "empty" }
print "{firstOf [7, 8]} {firstOf(bag "yz")} {firstOf([4].map { n -> n + 1 })}" // expect: 7 y 5
print(firstOf []) // expect: all done
// expect: empty
method throughFor { bag([6]).each { x -> return x }; "missing" }
print(throughFor) // expect: cleaned
// expect: 6
bag([1]).do(object { method apply(x) { print "applied {x}" } }) // expect: applied 1
// expect: all done
