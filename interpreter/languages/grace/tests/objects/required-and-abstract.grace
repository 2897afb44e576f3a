trait sized {
    method size is required
    method isEmpty { size == 0 }
}
class three { method size { 3 } }
class both {
    inherit three
    use sized
    method size is abstract
}
print(both.isEmpty) // expect: false
try { sized.isEmpty } catch { e:ProgrammingError -> print "not supplied" } // expect: not supplied
