method both {
    [1].do { n -> print(n) } // expect warning: shadowing
    def n = 2
    print(n)
}
both
// expect: 1
// expect: 2
