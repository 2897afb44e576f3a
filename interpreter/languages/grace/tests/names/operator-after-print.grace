try {
    print "total" ++ 3 ++ "!" // expect warning: operator-after-print parentheses
} catch { _: NoSuchMethod -> print "failed" }
// expect: total
// expect: failed
// after fix: total3!
