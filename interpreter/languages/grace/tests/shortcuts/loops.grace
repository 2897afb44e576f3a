(set [1, 2]).do { n -> print(n) } separatedBy { print "and" } // expect: 1
// expect: and
// expect: 2

// Each turn of a counted loop makes an object of its own.
def made = list.empty
for (1..2) do { n -> made.add(object { method number { n } }) }
print "{made.first.number} {made.last.number}" // expect: 1 2
