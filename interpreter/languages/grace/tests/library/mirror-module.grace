import "mirror" as mirror

def safe = object {
    def code = 1234
    method add⟦T⟧(a, b) times(c) { (a + b) * c }
}

def view = mirror.reflect(safe)
print(view.methodNames) // expect: [add(_,_)times(_), asDebugString, asString]
def adder = view.onMethod "add(_,_)times(_)"
print [adder.paramNames, adder.typeParamNames, adder.paramCounts] // expect: [[a, b, c], [T], [2, 1]]
print(adder.requestWithArgs [1, 2, 10]) // expect: 30
print(mirror.reflect 4.onMethod "sqrt".requestWithArgs []) // expect: 2
try { adder.requestWithArgs [1] } catch { _: ProgrammingError -> print "too few" } // expect: too few
try { view.onMethod "code".requestWithArgs [] } catch { _: NoSuchMethod -> print "hidden" } // expect: hidden
