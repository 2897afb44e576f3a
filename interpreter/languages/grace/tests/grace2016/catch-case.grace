#pragma grace2016
def Full = Error.refine "Full"
catch {
    Full.raise "no room"
} case { e: RuntimeError -> print "wrong" }
case { e: Full -> print(e.message) } // expect: no room
finally { print "tidied" } // expect: tidied
print(catch { 1 } case { e -> 2 }) // expect: 1
def own = object {
    method catch(a) case(b) { "its own" }
    method ask { catch { 1 } case { e -> 2 } }
}
print(own.ask) // expect: its own
