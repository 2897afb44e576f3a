#pragma modules
type Binary = Number Number -> Number
const add: Binary := { a, b -> a + b }
const adder: Number -> Number -> Number := { a -> { b -> a + b } }
method twice(f: Number -> Number) -> Number -> Number { { n -> f.apply(f.apply(n)) } }
const atOne: (Number -> Number) -> Number | String := { f: (Number -> Number) -> f.apply 1 }
print(atOne.apply(twice(adder.apply 5))) // expect: 11
print(Binary.matches(add)) // expect: true
print(Binary.matches(adder)) // expect: false
interface Scale {
    between: Number Number -> Number
    step: (Number -> Number)
}
object ruler {
    method between(a, b) { b - a }
    method step { { n -> n + 1 } }
}
print(Scale.matches(ruler)) // expect: true
definition module Maths {
    const square: Number -> Number
    cube: Number -> Number
}
module maths implements Maths {
    const square := { n -> n * n }
    method cube(n) { n * n * n }
}
print(maths.square.apply(maths.cube 2)) // expect: 64
