print “one” // expect error: curly-quotes straight
print “two”
