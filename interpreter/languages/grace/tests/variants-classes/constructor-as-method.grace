#pragma classesAsMethods
class tank.holding(n) {
    constructor full { holding 40 }
    constructor half { holding(full.litres / 2) }
    constructor empty { tankHolding 0 }
    method litres { n }
}
print(tankHalf.litres) // expect: 20
print(tankEmpty.litres) // expect: 0
def spare = object { inherit tankFull }
print(spare.litres) // expect: 40
