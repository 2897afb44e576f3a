class cat {
    method speak { // expect error: unclosed-brace never
        print "meow"

    method sleep {
        print "zzz"
    }
}
