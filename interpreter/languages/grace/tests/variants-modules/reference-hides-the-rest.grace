#pragma modules
definition module Up { up: Self }
definition module Reading { floor: Number }
module lift implements Up, Reading {
    var floor := 0
    method up {
        floor := floor + 1
        self
    }
    method drop { floor := 0 }
}
print(lift.up.up.floor) // expect: 2
print(interface { drop }.matches(lift)) // expect: false
lift.up.drop // expect error: not-revealed `drop` Up Reading
