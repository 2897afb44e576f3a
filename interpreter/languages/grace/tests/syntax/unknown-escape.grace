print "C:\games" // expect error: unknown-escape `\g`
