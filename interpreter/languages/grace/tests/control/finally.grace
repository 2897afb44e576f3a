method overruled { try { return "body" } finally { return "finally" } }
print(overruled) // expect: finally
method through(action) { try (action) finally { print "cleaned" } }
method leave { through { return "left" } }
print(leave)
// expect: cleaned
// expect: left
method deep(n) { if (n > 0) then { deep(n - 1) } }
try { deep 50000 } finally { print "only once" } // expect: only once
