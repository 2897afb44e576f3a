method greet {
    print "a"
    print "b"
  print "c" // expect error: statement-out-of-line line up
  print "d"
}
