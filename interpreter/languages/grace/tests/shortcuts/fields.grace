class counter {
    var count: Number := 0.5
    def step = 1
    method bump { count := count + step; self.count := self.count + step; count }
}
class bigSteps {
    inherit counter
    method step { 10 }
}
class noisy {
    inherit counter
    method count:=(value) { print "asked for {value}" }
}
print(counter.bump) // expect: 2.5
print(bigSteps.bump) // expect: 20.5
print(noisy.bump)
// expect: asked for 1.5
// expect: asked for 1.5
// expect: 0.5

class typed {
    var size: Number := 1
    method spoil { size := "big" }
}
try { typed.spoil } catch { e: TypeError -> print(e.lineNumber) } // expect: 23

class early {
    method peek { late } // expect error: uninitialised-variable late
    def first = peek
    var late := 0.5
}
early
