#pragma classesAsMethods
class tank.holding(n) {
    constructor full { holding 40 }
    constructor nothing { } // expect error: constructor-skips-primary holding(_)
    constructor same { full } // expect error: constructor-skips-primary
    constructor perhaps(p) { if (p) then { holding 1 } } // expect error: constructor-skips-primary
    constructor early(p) {
        if (p) then { return 3 } // expect error: constructor-skips-primary
        holding 1
    }
}
