class shape(sides) { method count { sides } }
method square {
    def sides = 2 * 2
    return shape(sides)
}
print(object { inherit square }.count) // expect: 4
print(object { inherit object { method count { 0 } } }.count) // expect: 0
