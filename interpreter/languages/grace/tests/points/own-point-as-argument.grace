def corner = object {
    def x is public = 3
    def y is public = 4
}
print((0 @ 0).distanceTo(corner)) // expect: 5
(0 @ 0) + 1 // expect error: wrong-argument point
