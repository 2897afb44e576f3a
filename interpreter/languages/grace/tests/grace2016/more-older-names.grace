#pragma grace2016
import "sys" as sys

type Sized = { size -> Number }
print(Sized.match "abc") // expect: true
print(Sized.match(3)) // expect: false
print("abc".length) // expect: 3
print((7 / 2).truncate) // expect: 3
print(set.with(1).extend([2]).size) // expect: 2
print(set.with(1).includes { each -> each > 1 }) // expect: false
print(sys.elapsed >= 0) // expect: true
print({ anything: Dynamic -> anything }.apply(1)) // expect: 1

def Overdrawn = RuntimeError.refine "Overdrawn"
try { Overdrawn.raiseWith("too much", 5) } catch { e: Error -> print "{e.message} {e.data}" } // expect: too much 5
