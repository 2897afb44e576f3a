#pragma grace2016
method coatFor(degrees) {
    if (degrees < 5) then {
        "parka"
    }
    elseif { degrees < 15 } then {
        "jacket"
    }
    else {
        "none"
    }
}
print(coatFor 0)
print(coatFor 10)
print(coatFor 25)
// expect: parka
// expect: jacket
// expect: none
