for ([" 12 ", "-1.5e2", "2x101", "2x102", "", "12 monkeys"]) do { text → print(text.asNumber) }
// expect: 12
// expect: -150
// expect: 5
// expect: NaN
// expect: NaN
// expect: NaN
