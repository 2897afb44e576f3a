match (4) // expect error: several-cases-matched
    case { n:Number -> print "number" }
    case { 4 -> print "four" }
