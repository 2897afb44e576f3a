if (1 > 2) then {
    print "more"
} else if (1 < 2) then { // expect error: else-if `elseif`
    print "less"
}
