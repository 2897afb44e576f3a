import "gUnit" as gUnit

def checker = gUnit.assertion
def Jam = Exception.refine "Jam"
type Lamp = interface {
    on
    off
}
def switch = object {
    method on {}
    method asString { "a switch" }
}

method report(claim) {
    try {
        claim.apply
        print "holds"
    } catch { failure: checker.AssertionFailure -> print(failure.message) }
}

report { checker.deny true } // expect: assertion failure
report { checker.assert 1 shouldntBe 1 } // expect: ‹1› should not be ‹1›
report { checker.assert 1 shouldEqual 1.05 within 0.1 } // expect: holds
report { checker.assert 1 shouldEqual 1.5 within 0.1 } // expect: ‹1› should be within 0.1 of ‹1.5›
report { checker.assert { Jam.raise "paper" } shouldRaise(Jam) mentioning "pa" and "er" } // expect: holds
report { checker.assert { Jam.raise "paper" } shouldRaise(Jam) mentioning "ink" }
// expect: the message of Jam should mention ‹ink›, but it is ‹paper›
report { checker.assert { 1 } shouldRaise(Jam) } // expect: the code should raise Jam, but it raised nothing
report { checker.assert { Jam.raise "paper" } shouldRaise(BoundsError) }
// expect: the code should raise BoundsError, but it raised Jam: paper
report { checker.assert { Jam.raise "paper" } shouldntRaise(BoundsError) } // expect: holds
report { checker.assert { Jam.raise "paper" } shouldntRaise(Jam) }
// expect: the code should not raise Jam, but it did: paper
report { checker.assert(switch) hasType(Lamp) } // expect: ‹a switch› does not have type Lamp; it lacks off
report { checker.deny(switch) hasType(Lamp) } // expect: holds
report { checker.assertType(Lamp) describes(switch) } // expect: holds
report { checker.assertType(Object) describes(switch) } // expect: type Object leaves out on, which ‹a switch› has
