import "animation" as animator
var n := 0
animator.while { n < 3 } pausing 20 do {
    n := n + 1
    print "fast {n}"
} finally { print "fast is done" }
animator.for ["a", "b"] pausing 30 do { each -> print "slow {each}" } finally { print "slow is done" }
var pause := 100
animator.while { pause < 300 } pauseVarying { pause } do {
    pause := pause * 2
    print "varying {pause}"
}
print "started"
// expect: started
// expect: fast 1
// expect: slow a
// expect: varying 200
// expect: fast 2
// expect: slow b
// expect: fast 3
// expect: slow is done
// expect: fast is done
// expect: varying 400
