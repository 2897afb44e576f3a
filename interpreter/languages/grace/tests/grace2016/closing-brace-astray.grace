#pragma grace2016
method sign(n) {
    if (n < 0) then {
        "minus"
        } else {
        "plus"
    }
}
print(sign(-2))
print(sign 2)
// expect: minus
// expect: plus
