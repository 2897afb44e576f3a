match (2)
    case { 1 -> print "one" }
    case { _ -> print "other" } // expect warning: case-fits-anything else
// expect: other
