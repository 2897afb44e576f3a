#pragma grace2016
class base.new {
    method show(*xs) is confidential { "any {xs}" }
    method one { show(1) }
    method two { self.show(1, 2) }
}
class single.new {
    inherits base.new
    method show(x) { "one {x}" }
}
class double.new {
    inherits base.new
    method show(x, y) { "two {x} {y}, not " ++ super.show(x, y) }
}
print(base.new.two) // expect: any [1, 2]
print(single.new.one) // expect: one 1
print(double.new.one) // expect: any [1]
print(double.new.two) // expect: two 1 2, not any [1, 2]
try { single.new.two } catch { e: NoSuchMethod -> print "replaced" } // expect: replaced

def shapes = object {
    class polygon(*sides) { method count { sides.size } }
    class triangle { inherits polygon(3, 4, 5) }
}
print(shapes.triangle.count) // expect: 3

class pairs.new {
    method join(x, y) { "pair" }
    method both { join(1, 2) }
}
method heirOf(factory) {
    object {
        inherits factory.new
        method join(*xs) { "late {xs} " ++ super.join(1, 2) }
    }
}
print(heirOf(pairs).both) // expect: late [1, 2] pair
print(heirOf(pairs).join(3, 4)) // expect: late [3, 4] pair
