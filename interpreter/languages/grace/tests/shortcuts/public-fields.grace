class cell {
    var content: Number is public := 1
    var later is public
    var shown is readable := 3
}
class computed {
    inherit cell
    method later { "computed" }
}
class lookalike {
    method content { "method" }
    method content:=(value) { print "given {value}" }
}
class hidden { var content := 2 }
method attempt(action) { print(try { action.apply } catch { e -> e.exception }) }

def plain = cell
plain.content := plain.content + 0.5
print(plain.content) // expect: 1.5
print(lookalike.content) // expect: method
lookalike.content := 4 // expect: given 4
def heir = computed
heir.later := 5
print(heir.later) // expect: computed
attempt { plain.later } // expect: UninitializedVariable
attempt { plain.content := "text" } // expect: TypeError
attempt { plain.shown := 4 } // expect: NoSuchMethod
attempt { hidden.content } // expect: NoSuchMethod
attempt { hidden.content := 1 } // expect: NoSuchMethod
attempt { plain.content.content } // expect: NoSuchMethod
