repeat 2 times // expect error: missing-opening-brace `{`
    print "tick"
}
