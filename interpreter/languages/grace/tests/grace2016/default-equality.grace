#pragma grace2016
factory method locker(number) {
    method asString { "locker {number}" }
}
var mine := false
if (mine == false) then { mine := locker 12 }
if (mine == false) then { print "still none" } else { print(mine) }
print(mine == mine)
print(mine != locker 12)
// expect: locker 12
// expect: true
// expect: true
