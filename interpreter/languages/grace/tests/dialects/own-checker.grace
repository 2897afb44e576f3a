dialect "_constant"

print "never printed"
method exempt { var unseen := 1 }
method examined {
    var total := 0 // expect error: dialect-rule total must be a def
}
