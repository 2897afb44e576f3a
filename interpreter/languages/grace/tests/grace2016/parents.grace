#pragma grace2016
class oven(heat) {
    method bake(loaf, minutes) { "{loaf} {minutes} {heat}" }
    method clean(how) { how }
}
class stove {
    def high = 200
    var higher := high + 20
    inherits oven(higher) alias cook = bake exclude clean
    method bake is override { cook("rye", 40) }
}
print(stove.bake) // expect: rye 40 220
print(stove.bake("bun", 5)) // expect: bun 5 220
def nobody = object {
    inherits Singleton.named "nobody"
}
print(match (nobody) case { 1 -> "one" } case { (nobody) -> "{nobody}" }) // expect: nobody
class entry(k, v) {
    inherits binding.key(k) value(v)
}
print "{entry(1, 2)} {(1::2) == entry(1, 2)} {entry(1, 2) == (1::2)}" // expect: 1::2 true true
stove.clean(1) // expect error: no-such-method clean(_)
