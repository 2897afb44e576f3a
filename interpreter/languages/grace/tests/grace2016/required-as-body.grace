#pragma grace2016
class vehicle {
    method wheels { required }
    method describe { "{wheels} wheels" }
}
class tricycle {
    inherit vehicle
    method wheels { 3 }
}
print(tricycle.describe)
// expect: 3 wheels
