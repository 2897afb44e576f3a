#pragma classesAsMethods
class jar.holding(n) { }
def pot = jar // expect error: class-is-a-method jarHolding(_) another
