method order {
    var n := 1
    def bump = { n := n + 10; n }
    [n, bump.apply, n + bump.apply, n]
}
print(order) // expect: [1, 11, 32, 21]
print(false && { 1 / "never" }) // expect: false
print((-7) % 3) // expect: 2
