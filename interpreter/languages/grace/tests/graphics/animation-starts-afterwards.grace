import "animation" as animator
animator.while { left > 0 } pausing 5 do {
    print(left) // expect: 1
    left := left - 1
}
var left := 1
