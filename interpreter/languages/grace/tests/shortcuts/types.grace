type Named = interface { name }
type Box⟦T⟧ = interface { contents -> T }
type Either⟦A, B⟧ = A | B
type Sized = interface { size }
class box(x) { method contents { x } }
class namedBox { method contents { 0 }; method name { "n" } }
class secretive { method name is confidential { "s" } }

method kind(thing) {
    match (thing)
        case { _: Named & Box⟦Number⟧ -> "both" }
        case { _: Number | Boolean -> "scalar" }
        case { _: Sized -> "sized" }
        else { "other" }
}
// The second round finds the verdicts that the first has noted.
repeat 2 times {
    print([namedBox, box 1, 2, true, "s", [1], secretive, Named].map { each -> kind(each) })
}
// expect: [both, other, scalar, scalar, sized, sized, other, other]
// expect: [both, other, scalar, scalar, sized, sized, other, other]

method open⟦T⟧(b: Box⟦T⟧) -> T { b.contents }
method choose(x: Either⟦Number, Named⟧) { "fits" }
method wrongCount(b: Box⟦Number, String⟧) { "fits" }
method attempt(action) { print(try { action.apply } catch { e -> e.exception }) }
repeat 2 times { attempt { open⟦Number⟧(box "text") } }
// expect: TypeError
// expect: TypeError
attempt { open⟦String⟧(box "text") } // expect: text
attempt { choose(namedBox) } // expect: fits
attempt { choose(box 1) } // expect: TypeError
attempt { wrongCount(box 1) } // expect: RequestError
attempt { open(secretive) } // expect: TypeError
open(secretive) // expect error: type-mismatch contents
