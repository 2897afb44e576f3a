1..2.5 // expect error: wrong-argument whole
