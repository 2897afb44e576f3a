// A variant with a type parameter is checked without being made.
method maybe⟦T⟧(value: T | Boolean) { "fits" }
print "{maybe⟦Number⟧(1)} {maybe⟦Number⟧(true)} {maybe("any")}" // expect: fits fits fits
try { maybe⟦Number⟧ "one" } catch { e: TypeError -> print "no" } // expect: no

// An heir may repeat a type's declaration where its words mean something else.
class counter {
    type Step = Number
    method take(step: Step) { "took {step}" }
}
def lenient = object {
    inherit counter exclude Step
    method Step { String }
}
print(lenient.take "a") // expect: took a
