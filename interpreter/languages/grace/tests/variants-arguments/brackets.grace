#pragma bracketArguments
method from(low) to(high) { high - low }
def xs = list [ [5, 6] ]
xs.at [1] put [(2 + 3) * 4]
print [xs.at [1] + 1] // expect: 21
print [from [xs.size] to [max [3, 8] ] ] // expect: 6
print[xs.at[2].abs] // expect: 6
print [ [1, 2].size ] // expect: 2
print [ [] ] // expect: []
print "bare" // expect: bare
if [xs.size > 1] then { print "block" } // expect: block
for [1..1] do [{ i -> print [i] }] // expect: 1
