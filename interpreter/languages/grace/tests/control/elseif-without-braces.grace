var draws := 0
method draw {
    draws := draws + 1
    draws
}
method place(n) {
    if (n == 0) then {
        "first"
    } elseif (draw == n) then { // expect warning: elseif-without-braces braces
        "second"
    } elseif { n < 0 } then {
        "third"
    } elseif(draw > 0) then { // expect warning: elseif-without-braces
        "fourth"
    } else { "last" }
}
print "{place 0} {draws}" // expect: first 0
print "{place 1} {draws}" // expect: second 1
print "{place(-1)} {draws}" // expect: third 2
print "{place 9} {draws}" // expect: fourth 4

method head(xs) {
    if (xs.isEmpty) then { "none" } elseif (xs.first.isEven) then { "even" } // expect warning: elseif-without-braces
}
print(head []) // expect: none

method test(answer) {
    print "made"
    return { answer }
}
print(if (true) then { 1 } elseif (test(true)) then { 2 }) // expect: 1
print(if (false) then { 1 } elseif (test(false)) then { 2 } elseif (test(true)) then { 3 })
// expect: made
// expect: made
// expect: 3
