class jar.holding(n) { } // expect warning: older-dotted-class
jarHolding 7 // expect error: needs-pragma classesAsMethods jar.holding
