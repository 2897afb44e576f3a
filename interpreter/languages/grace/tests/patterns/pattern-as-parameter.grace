print(match (4) case { String -> "any" }) // expect warning: pattern-as-parameter `_: String`
// expect: any
try { print "fine" } catch { BoundsError -> print "any" } // expect warning: pattern-as-parameter
// expect: fine
[1].do { N -> print(N) } // expect: 1
