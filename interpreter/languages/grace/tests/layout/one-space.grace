print "a"
 print "b" // expect error: indent-by-one space
