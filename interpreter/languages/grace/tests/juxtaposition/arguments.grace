#pragma juxtaposition
method twice(n) { n * 2 }
method from(low) to(high) { high - low }
method larger(a, b) { if a > b then { a } else { b } }
def three = 3
print three // expect: 3
print "n = " ++ three // expect: n = 3
print (twice three + 1) // expect: 8
print ((twice three) + 1) // expect: 7
print (twice(three) + 1) // expect: 8
print (from three to three * 4) // expect: 9
print (from three to -three) // expect: -6
print (larger (three, twice three) + 1) // expect: 7
print "twice: {twice three}" // expect: twice: 6
