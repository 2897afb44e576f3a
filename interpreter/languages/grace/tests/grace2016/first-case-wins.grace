#pragma grace2016
factory method lift {
    method announce(floor) {
        match (floor)
            case { 0 -> "ground" }
            case { n: Number -> "floor {n}" }
            case { _ -> "out of order" }
    }
}
print(lift.announce 0)
print(lift.announce 3)
print(lift.announce "roof")
// expect: ground
// expect: floor 3
// expect: out of order
