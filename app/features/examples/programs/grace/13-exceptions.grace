// Exceptions: raising one leaves every method on the way to its handler, but `finally` still runs.
def SoldOut = Exception.refine "SoldOut"
var seats := 5

method book(wanted) {
    if (wanted > seats) then { SoldOut.raise "only {seats} left" }
    seats := seats - wanted
}

for ([3, 4, 2]) do { party ->
    try {
        book(party)
        print "Booked {party}."
    } catch { problem: SoldOut ->
        print "Cannot book {party}: {problem.message}."
    } finally {
        print "  seats free: {seats}"
    }
}
