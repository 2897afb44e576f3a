// Your own loop: control structures are only methods that take blocks, so you can write new ones.
method keepDoing(action) until(finished) {
    action.apply
    if (finished.apply.not) then { keepDoing(action) until(finished) }
}

var guess := 1
keepDoing {
    guess := (guess + 2 / guess) / 2
    print "the square root of 2 is about {guess}"
} until { (guess * guess - 2).abs < 0.00001 }
