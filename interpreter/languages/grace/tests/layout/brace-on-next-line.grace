method greet
{ // expect error: brace-on-next-line above
    print "hello"
}
