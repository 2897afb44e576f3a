def a = 1; def b = 2;
print({ a; b }.apply) // expect: 2
