import "animation" as animator
animator.for [1, "two"] pausing 5 do { each ->
    print(each + 1) // expect error: no-such-method
}
// expect: 2
