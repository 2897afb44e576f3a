method fail {
    ProgrammingError.raise "inner" // expect error: uncaught-exception inner
}
try {
    try { fail } catch { e:TypeError -> print "wrong" } finally { print "tidy" } // expect: tidy
} catch { e:BoundsError -> print "wrong" }
