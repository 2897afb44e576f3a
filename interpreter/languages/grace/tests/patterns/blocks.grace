print({ n: Number → n }.matches "a") // expect: false
print({ a: Number, b: String → a }.matches(1, "b")) // expect: true
{ a, b → a }.apply 1 // expect error: block-parameter-count 2
