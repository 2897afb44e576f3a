#pragma grace2016
class token(hash) {
    method code { hash }
}
def t = token(7)
print "{t.code} {t == t} {t != token(7)} {set.with(t, t).size} {(t::1).value}" // expect: 7 true true 1 1
def nothing = { }
print "{nothing == nothing} {done != 1}" // expect: true true
class word(text) {
    method spelling { text }
    method ==(other) { text == other.spelling }
    method hashcode { text.hashcode }
}
print(set.with(word "a", word "a").size) // expect: 1
var x := 1
method bump(x) { [1].do { x -> print(x) } }
bump(5) // expect: 1
print([1, 2].map { 0 }.asList) // expect: list [0, 0]
print({ a -> a }.apply(1, 2, 3)) // expect: 1
try { Exception.raise "x" } catch { print "caught" } // expect: caught
method wrap(n: Number, s: Nowhere) -> token { n }
print(wrap(1, 2)) // expect: 1
try { wrap("1", 2) } catch { e: TypeError -> print "checked" } // expect: checked
{ a, b -> a }.apply(1) // expect error: block-parameter-count 2
