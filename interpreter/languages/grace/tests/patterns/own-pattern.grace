def even = object {
    use BasePattern
    method matches(n) { n.isEven }
}
def nothing = singleton "nothing"
print((nothing | even).matches 4) // expect: true
print((nothing | even).matches(nothing)) // expect: true
print((even & (>4)).matches 4) // expect: false
