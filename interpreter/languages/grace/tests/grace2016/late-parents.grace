#pragma grace2016
class animal.named(n) {
    var legs is public := 4
    def noise = "..."
    method name { n }
    method speak { "{name} says {noise} on {legs}" }
}
class loud(maker) {
    inherits maker.named("Rex") alias plain = speak
    def noise = "woof"
    legs := 3
    method speak is override { plain ++ "!" }
    method name { super.name ++ "y" }
}
print(loud(animal).speak) // expect: Rexy says woof on 3!
class louder {
    inherits loud(animal)
    method speak { super.speak ++ "! {legs}" }
}
print(louder.speak) // expect: Rexy says woof on 3!! 3
def wrapped = object {
    class named(n) { inherits loud(animal) }
}
try { loud(wrapped) } catch { e -> print(e.message) } // expect: loud(_) would be its own ancestor here
def bag = object {
    inherits collectionFactory.trait
    class withAll(items) { method size { items.size } }
}
class trio { inherits bag.with(1, 2, 3) }
print(trio.size) // expect: 3
class lost(maker) {
    inherits maker.named("x")
    fly // expect error: no-such-method fly
}
lost(animal)
