def items = list [1, 2, 3]
print(items.do { x -> x }) // expect: done
try {
    items.do { x: String -> x }
} catch { e: TypeError -> print "not a string" } // expect: not a string
for (1.downTo 2) do { i -> print "never" }
try {
    for (2.5.downTo 1) do { i -> print "never" }
} catch { e: RequestError -> print(e.message) } // expect: downTo(_) needs a whole number, but was given the number 2.5
items.do { x -> items.add(x) } // expect error: collection-changed
