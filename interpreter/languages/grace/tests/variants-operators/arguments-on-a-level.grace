#pragma operators left *; left + arguments; left <
#pragma juxtaposition
method twice(n) { n * 2 }
print (twice 3 + 1) // expect: 7
print (twice 3 * 2 + 1) // expect: 13
print (twice 3 < twice 2) // expect: false
