#pragma grace2016
def floors = list.with(10, 20, 30)
floors[2] := floors[1] + floors[3]
print(floors[2])
// expect: 40
