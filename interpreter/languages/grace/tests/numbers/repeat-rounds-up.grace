repeat 1.2 times { print "again" }
// expect: again
// expect: again
