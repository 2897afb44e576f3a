#pragma classesAsMethods
print(spotX 1 y 2) // expect: a spotX(_)y(_)
class spot.x(a) y(b) { method sum { a + b } }
class spot.origin {
    inherit spotX 0 y 5
}
print(spotOrigin.sum) // expect: 5
