print(tank.full.litres) // expect: 40
class tank.holding(n) { // expect warning: older-dotted-class
    // The usual size.
    constructor full { holding 40 }
    method litres { n }
    constructor gallons(g) {
        if (g < 0) then { return self.holding 0 }
        if (g > 10) then { tank.holding 40 } else { holding(g * 4) }
    }
}
print(tank.gallons(-1).litres) // expect: 0
print(tank.gallons(2).litres) // expect: 8
print(tank.gallons(11).litres) // expect: 40
print(interface { full }.matches(tank.full)) // expect: false
def spare = object { inherit tank.full }
print(spare.litres) // expect: 40
