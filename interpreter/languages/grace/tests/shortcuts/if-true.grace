print(true.ifTrue { 1 }) // expect: 1
print(false.ifTrue { 1 }) // expect: done
print(false.ifFalse { 2 }) // expect: 2
print(true.ifTrue { 1 } ifFalse { 2 }) // expect: 1
print(true.ifFalse { 1 } ifTrue { 2 }) // expect: 2

method sign(n) {
    (n < 0).ifTrue { return "negative" } ifFalse {
        (n == 0).ifTrue { return "zero" }
    }
    "positive"
}
print "{sign(-1)} {sign 0} {sign 1}" // expect: negative zero positive

// Each round has its own variable for a block to keep.
def kept = list []
for (3.downTo 1) do { i ->
    (i > 1).ifTrue {
        var own := i
        kept.add { own := own + 10; own }
    }
}
print(kept.map { each -> each.apply }) // expect: [13, 12]

def notBoolean = sign 1
notBoolean.ifTrue { print "never" } // expect error: no-such-method ifTrue
