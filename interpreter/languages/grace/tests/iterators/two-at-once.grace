for ("ab") and (1..9) do { letter, n → print "{letter}{n}" }
// expect: a1
// expect: b2
