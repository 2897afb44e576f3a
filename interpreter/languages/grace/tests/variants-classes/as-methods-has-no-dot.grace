#pragma classesAsMethods
class jar.holding(n) { }
jar.holding 7 // expect error: class-is-a-method jarHolding(_)
