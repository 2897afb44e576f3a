print "a "big" cat" // expect error: quote-in-string `big`
