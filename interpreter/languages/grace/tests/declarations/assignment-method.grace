def dial = object {
    var degrees is readable := 0
    method turns:=(n) { degrees := n * 360 }
}
dial.turns := 2
print(dial.degrees) // expect: 720
try { dial.degrees := 1 } catch { e:NoSuchMethod -> print "not writable" } // expect: not writable
