for ("a😀") do { c → print(c.ord) }
// expect: 97
// expect: 128512
