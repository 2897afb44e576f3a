method now(action: Block) { action.apply } // expect warning: older-block-type `Procedure0`
method both(action: Block) { action.apply(1, 2) } // expect warning: older-block-type `Procedure2`
method pass(action: Block) { action } // expect warning: older-block-type how many
method either(action: Block) given(n) { // expect warning: older-block-type how many
    if (n == 0) then { action.apply } else { action.apply(n) }
}
now { print "now" } // expect: now
both { a, b -> print(a + b) } // expect: 3
pass { a -> print(a) }.apply 4 // expect: 4
either { print "none" } given 0 // expect: none
either { a -> print(a) } given 5 // expect: 5
