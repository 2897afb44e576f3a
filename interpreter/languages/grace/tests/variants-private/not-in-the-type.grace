#pragma private
import "mirror" as mirror
def o = object {
    method a is private { }
    method b is confidential { }
    method c { }
}
print(interface { a }.matches(o)) // expect: false
print(interface { b }.matches(o)) // expect: false
print(interface { c }.matches(o)) // expect: true
print(mirror.reflect(o).methodNames.size) // expect: 3
