// Loops: halve an even number, triple an odd one and add 1, and see how long it takes to reach 1.
var number := 6
var steps := 0

while { number ≠ 1 } do {
    if (number.isEven) then {
        number := number / 2
    } else {
        number := 3 * number + 1
    }
    steps := steps + 1
    print("*" * number)
}

print "Reached 1 in {steps} steps."
