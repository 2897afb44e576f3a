#pragma colons
#pragma modules
#pragma visibilitySigils
#pragma classesAsMethods
class jar.holding(n: Number) {
    - const twice: Number -> Number := { k -> k * 2 }
    + method count { twice.apply: n + 1 }
}
print: (jarHolding: 3).count // expect: 8
