// A read that cannot come too early has no check. Each of these can, by a different way.
method attempt(action) { try { print(action.apply) } catch { e -> print(e.exception) } }
method peekAt(other) { other.peek }

attempt { object { def a = b; def b = 1 } } // expect: UninitializedVariable
attempt { object { def a = a } } // expect: UninitializedVariable
attempt { object { def a = peek; def b = 1; method peek { b } } } // expect: UninitializedVariable
attempt { object { def a = peekAt(self); def b = 1; method peek { b } } } // expect: UninitializedVariable
attempt { object { def a = { b }.apply; def b = 1 } } // expect: UninitializedVariable
attempt { object { def a = object { def c = b }; def b = 1 } } // expect: UninitializedVariable
attempt { object { object { peekAt(outer) }; def b = 1; method peek { b } } } // expect: UninitializedVariable
attempt { object { def a = inner; def b = 1; class inner { def c = b } } } // expect: UninitializedVariable
attempt { object { var b; method peek { b } }.peek } // expect: UninitializedVariable
attempt { object { a := 1; def small = (< 5); var a: small } } // expect: UninitializedVariable

class eager { def first = peek; method peek { 0 } }
attempt { object { inherit eager; def b = 1; method peek is override { b } } } // expect: UninitializedVariable

class quiet { def size = 1; def twice = size * 2; def later = 3; method peek { later } }
attempt { object { inherit quiet; method size is override { later } } } // expect: UninitializedVariable
attempt { quiet.peek } // expect: 3

attempt { fromModule } // expect: UninitializedVariable
def last = 1
method fromModule { last }
attempt { fromModule } // expect: 1
