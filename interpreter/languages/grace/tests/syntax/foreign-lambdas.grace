[1].do { |x| print(x) } // expect error: bad-block-parameter { x -> … }
[1].fold { (a, b) -> a + b } startingWith 0 // expect error: bad-block-parameter { a, b -> … }
[1].do { (x: Number) -> print(x) } // expect error: bad-block-parameter parentheses
[1].fold { :a :b | a + b } startingWith 0 // expect error: bad-block-parameter { a, b -> … }
[1].do(x -> print(x)) // expect error: stray-arrow between braces
def ages = dictionary ["Ann": 7] // expect error: stray-colon two colons
