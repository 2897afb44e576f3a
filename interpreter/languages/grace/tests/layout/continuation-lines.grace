def sum = 1 +
    2
    + 3
print(sum) // expect: 6
def shout = "ab"
    .asUpper
    .size
print(shout) // expect: 2
if (sum > 5)
    then { print "big" } // expect: big
    else { print "small" }
