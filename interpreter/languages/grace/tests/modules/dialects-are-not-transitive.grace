dialect "_terse"
print "hello" // expect error: unknown-name
hush // expect error: unknown-name
