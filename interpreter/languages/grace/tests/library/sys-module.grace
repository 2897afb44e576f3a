import "sys" as sys

def start = sys.elapsedTime
print(sys.elapsedTime ≥ start) // expect: true
print(sys.argv) // expect: []
try { sys.exit 1.5 } catch { _: ProgrammingError -> print "not a status" } // expect: not a status
try { sys.exit 0 } finally { print "never printed" }
