if (true) then { // expect error: unclosed-brace never
    print "yes"
else {
    print "no"
}
