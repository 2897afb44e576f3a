dialect "_twiceDialect"
twice { print "knock" }
// expect: knock
// expect: knock
