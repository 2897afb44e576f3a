import "_jars-as-methods" as kitchen
method potHolding(n) { kitchen.jarHolding(n) }
print(potHolding(3).count) // expect: 3
def big = object { inherit potHolding 9 }
print(big.count) // expect: 9
