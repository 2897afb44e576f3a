#pragma classesAsMethods
class jar.holding(n) { method count { n } }
