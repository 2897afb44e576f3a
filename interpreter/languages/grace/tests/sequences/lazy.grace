def squares = (1..1e12).map { n →
    print "squaring {n}"
    n * n
}
print(squares.filter { n → n > 1 }.first)
// expect: squaring 1
// expect: squaring 2
// expect: 4
print(squares.size) // expect: 1000000000000
print((1..5).filter { n → n.isOdd }.sizeIfUnknown { "unknown" }) // expect: unknown
