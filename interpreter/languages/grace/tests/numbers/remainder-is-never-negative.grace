for ([7, -7]) do { a →
    for ([3, -3]) do { b → print "{a ÷ b} {a % b}" }
}
// expect: 2 1
// expect: -2 1
// expect: -3 2
// expect: 3 2
