#pragma grace2016
class item.trait {
    method use(tool) { "used {tool}" }
    method as(role) { "as {role}" }
    method once { "once" }
}
def _thing = object {
    inherits item.trait
    def prefix = "un"
    method go() { use("key") ++ prefix ++ once }
}
print(_thing.go()) // expect: used keyunonce
print(_thing.as "lamp") // expect: as lamp
method draw() on(paper) { "on {paper}" }
print(draw() on "card") // expect: on card
method glow is Cosy, public { "warm" } // expect warning: unknown-annotation Cosy ignored
type Shape = {
    area -> Number
    ...
}
print(Shape.matches(object { method area { 1 } })) // expect: true
