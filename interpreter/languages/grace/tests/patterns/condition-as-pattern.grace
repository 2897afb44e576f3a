def n = 5
match (n)
    case { n > 0 -> print "positive" } // expect warning: condition-as-pattern boolean
    case { ((n ≥ 1) && (n < 9)) -> print "small" } // expect warning: condition-as-pattern boolean
    else { print "other" }
// expect: other
match (n)
    case { (> 0) -> print "positive" }
// expect: positive
match (true)
    case { n > 0 -> print "positive" }
    case { n < 0 -> print "negative" }
// expect: positive
