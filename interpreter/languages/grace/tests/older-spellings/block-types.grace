method twice(action:Block1) { action.apply(action.apply 1) } // expect warning: older-block-type Procedure1
print(twice { n -> n + 1 }) // expect: 3
