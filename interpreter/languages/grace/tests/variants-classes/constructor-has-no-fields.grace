#pragma classesAsMethods
class tank.holding(n) {
    def level = n
    constructor again { holding(level) } // expect error: out-of-scope
}
