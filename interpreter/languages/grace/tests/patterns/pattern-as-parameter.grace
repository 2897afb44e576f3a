try {
    print(match (4) case { String -> "any" }) // expect warning: pattern-as-parameter `_: String`
} catch { _: MatchError -> print "none" }
// expect: any
// after fix: none
// after fix: fine
// after fix: 1
try { print "fine" } catch { BoundsError -> print "any" } // expect warning: pattern-as-parameter
// expect: fine
[1].do { N -> print(N) } // expect: 1
