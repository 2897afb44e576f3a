import "_ledger" as ledger
ledger.add(1, 2, 3)
ledger.add
print(ledger.total) // expect: 6
print(ledger.ignoring.apply(1)) // expect: ignored
print(singleton == singleton) // expect: false
try { ledger.twice { 0 } } catch { e: NoSuchMethod -> print "strict" } // expect: strict
try { ledger.secret } catch { e: NoSuchMethod -> print "hidden" } // expect: hidden
list [1].asSet // expect error: no-such-method asSet
