print "a\\b \"c\" \{d\}" // expect: a\b "c" {d}
print "\u00e9\U01f600" // expect: é😀
print("\t\n\r\l\_".size) // expect: 5
print("\_".ord) // expect: 160
print "// not a comment" // expect: // not a comment
