print "5 \* 3" // expect warning: unknown-escape `\*` ignored
// expect: 5 * 3
