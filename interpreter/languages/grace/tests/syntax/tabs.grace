repeat 2 times {
	print "a" // expect error: tab-character tab spaces
	print "b"
}
