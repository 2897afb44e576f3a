def x = 1
if (x > 5) then (print "big") // expect warning: needs-block `then` braces
// expect: big
// after fix: end
print "end" // expect: end
