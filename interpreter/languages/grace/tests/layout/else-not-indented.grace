if (true) then {
    print "yes"
}
else { // expect error: part-not-indented `else`
    print "no"
}
