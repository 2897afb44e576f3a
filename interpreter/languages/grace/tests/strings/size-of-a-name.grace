// No string in this program has a character outside the basic plane.
import "mirror" as mirror
def holder = object { method 𝑥 { 1 } }
def name = mirror.reflect(holder).methodNames.filter { each -> each.ord > 255 }.first
print(name.size) // expect: 1
print(name.at 1 == name) // expect: true
print("a{name}b".indexOf "b") // expect: 3
print("a{name}b".substringFrom 3) // expect: b
print("{name}{name}".replace "" with "-".size) // expect: 3
