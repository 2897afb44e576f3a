method area(radius) {
    def pi = 3
    pi * radius * radius
}
method label(singleton) { "{singleton}" }
print(area 2)
print(label "one")
// expect: 12
// expect: one
